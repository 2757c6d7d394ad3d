"""Tables of materials, as CSV or XLSX, into the user's library and out of it.

`grid` and `workbook` give cells, `layout` says what each column holds, `rows` reads the materials,
and `merging` makes of them one change to the library.
"""
