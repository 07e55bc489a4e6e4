columns:
  net_import_mw: The advisory net transfer into the area, or else the FMM's.
  imports_exceed: Whether net imports exceed the upward bid range.
  passes_capacity: Whether the recomputed capacity test passes.
