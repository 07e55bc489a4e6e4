columns:
  reduction_mw: The mean fall in net transfer, over the hours in which it fell.
  export_mw: The mean fall in intertie exports in those hours.
  generation_mw: The mean rise in generation in those hours.
  import_mw: The mean rise in intertie imports in those hours.
  relaxation_mw: The mean rise in unserved demand in those hours.
counts:
  solved: Hours that were solved.
  reduced: Hours in which the cap reduced the transfer.
