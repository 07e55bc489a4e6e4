columns:
  horizon_minutes: The middle of the interval, from the start of the hour.
  conformance_mw: The FMM conformance in the last interval before the hour.
  without_conformance_mw: The upward ramp capability from the levels without conformance.
  with_conformance_mw: The upward ramp capability from the levels with conformance.
  lost_mw: The ramp capability that conformance cost.
  kappa: The ramp capability lost for each MW of conformance. [ratio]
