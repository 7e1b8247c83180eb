"""From QGIS layers and files to tables."""
