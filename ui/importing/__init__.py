"""Taking routings and catalogs from spreadsheets, through a preview."""
