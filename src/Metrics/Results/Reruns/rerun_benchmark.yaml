columns:
  transfer_mw: The net transfer into the area.
  generation_mw: The area's generation.
  import_mw: The area's intertie imports.
  export_mw: The area's intertie exports.
  relaxation_mw: The area's unserved demand. Negative is oversupply.
  other_relaxation_mw: The summed size of the relaxation in all other areas.
  price_per_mwh: The area's price in the benchmark run.
  price_without_conformance_per_mwh: The area's price in the run without conformance.
  reported_transfer_mw: The net transfer that the market reported.
