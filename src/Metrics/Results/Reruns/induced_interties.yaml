reads:
  conformance_counterfactual: where market = 'HASP'
  rerun_levels: where market = 'HASP'
  resources: none
columns:
  hourly_import_change_mw: The rise in hourly imports that conformance caused.
  hourly_export_change_mw: The rise in hourly exports that conformance caused.
  other_import_change_mw: The rise in imports that are not hourly, such as dynamic schedules.
  other_export_change_mw: The rise in exports that are not hourly.
