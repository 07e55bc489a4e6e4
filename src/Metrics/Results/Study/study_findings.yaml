# Whether one finding is trivial depends on all the others.
reads:
  conformance: by area
  conformance_effects: by area
  lost_ramp_by_horizon: by area
  unrealised_summary: by area
  counted_export_summary: by area
  transfer_agreement: by area
  demand_changes: by area
  import_capability_summary: by area
columns:
  finding: What the finding is about.
  weight_mw: The size of the mean that it reports.
  is_trivial: Whether the summary leaves it out.
