"""How charts write things in a cell. Nothing here knows of rows or columns."""
