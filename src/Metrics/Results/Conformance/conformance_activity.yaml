like: conformance
columns:
  adjusted_percent: The share of intervals with conformance either way.
  is_material: Whether the mean size is 1 MW or more.
