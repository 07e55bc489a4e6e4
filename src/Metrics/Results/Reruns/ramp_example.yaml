# The example is picked from all generators and hours.
reads:
  resource_ramps: by area
columns:
  resource: The generator that is shown.
  horizon_minutes: The middle of the interval, from the start of the hour.
  economic_max_mw: The highest level that the generator offers.
  start_without_mw: The generator's level before the hour, without conformance.
  start_with_mw: The generator's level before the hour, with conformance.
  ramp_without_mw: The generator's upward ramp capability without conformance.
  ramp_with_mw: The generator's upward ramp capability with conformance.
  lost_mw: The ramp capability that conformance cost it.
  reach_without_mw: The highest level that it can reach in time, without conformance.
  reach_with_mw: The highest level that it can reach in time, with conformance.
  lost_up_to_mw: The generator's start without conformance plus the loss, to which the figure draws the loss.
