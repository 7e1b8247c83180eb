"""Tables in CSV, XLSX and ODS files."""
