columns:
  direction: Whether conformance was upward or downward.
  hourly_import_change_mw: The mean rise in hourly imports.
  hourly_export_change_mw: The mean rise in hourly exports.
  other_import_change_mw: The mean rise in imports that are not hourly.
  other_export_change_mw: The mean rise in exports that are not hourly.
