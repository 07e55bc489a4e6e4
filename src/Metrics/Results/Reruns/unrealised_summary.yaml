columns:
  reduction_mw: The mean fall in net transfer, over the reduced hours.
  export_mw: The mean fall in intertie exports, over the hours in which the cap reduced the model's transfer.
  generation_mw: The mean rise in generation, over the hours in which the cap reduced the model's transfer.
  import_mw: The mean rise in intertie imports, over the hours in which the cap reduced the model's transfer.
  relaxation_mw: The mean rise in unserved demand, over the hours in which the cap reduced the model's transfer.
  median_reduction_mw: The median fall in net transfer, over the hours in which the cap reduced it in the model.
  most_export_mw: The largest fall in intertie exports in any hour in which the cap reduced the model's transfer.
counts:
  solved: Hours that were solved.
  fell: Solved hours in which HASP planned a net import and RTD delivered less.
  reduced: Hours in which RTD delivered less than HASP's planned import, and the cap reduced the model's transfer.
  export_hours: Reduced hours in which exports were cut.
  relaxation_hours: Reduced hours in which more demand went unserved.
  importing: Solved hours in which HASP planned a net import.
