like: conformance
columns:
  average_absolute_mw: The mean size of conformance, zeros included.
