columns:
  reduction_mw: The mean fall in net transfer, over the reduced hours.
  export_mw: The mean fall in intertie exports in those hours.
  generation_mw: The mean rise in generation in those hours.
  import_mw: The mean rise in intertie imports in those hours.
  relaxation_mw: The mean rise in unserved demand in those hours.
  median_reduction_mw: The median fall in net transfer in those hours.
  most_export_mw: The largest fall in intertie exports in any of those hours.
counts:
  solved: Hours that were solved.
  fell: Solved hours in which HASP planned a net import and RTD delivered less.
  reduced: Those of them in which the cap reduced the model's transfer.
  export_hours: Reduced hours in which exports were cut.
  relaxation_hours: Reduced hours in which more demand went unserved.
  importing: Solved hours in which HASP planned a net import.
