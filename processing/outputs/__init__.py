"""From tables to layers and files, written whole or not at all."""
