"""The endings of the files that can be read. Folder search and the commit hook take theirs from here."""

WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
SCHEDULES = (".csv", ".tsv", ".tab", ".txt", *WORKBOOKS)
TEXT_MODELS = (".e2k", ".$et")
DESIGNS = tuple(f".aci{ending}" for ending in (".json", ".ifc", *SCHEDULES, *TEXT_MODELS))
