reads:
  conformed_intervals: where this.direction = if(conformance_mw > 0, 'up', 'down')
  # Downward conformance leads only if there is no upward.
  conformance_changes: where this.direction = 'down' and conformance_mw > 0
columns:
  direction: Whether conformance was upward or downward.
  average_conformance_mw: The mean conformance.
  transfer_change_mw: The mean rise in net transfer into the area that conformance caused.
  generation_change_mw: The mean rise in the area's generation that conformance caused.
  import_change_mw: The mean rise in intertie imports that conformance caused.
  export_reduction_mw: The mean fall in intertie exports that conformance caused.
  relaxation_change_mw: The mean rise in unserved demand that conformance caused.
  transfer_percent: The summed change of transfer as a share of the summed conformance.
  lowest_transfer_percent: The lowest share of any one interval.
  highest_transfer_percent: The highest share of any one interval.
  export_change_mw: The mean rise in intertie exports that conformance caused.
  is_leading: Whether reports quote this direction. They quote upward conformance if there was any.
  median_transfer_percent: The median share of single intervals.
  median_transfer_change_mw: The median rise in net transfer of single intervals.
counts:
  cases: Solved cases with conformance in this direction, each an hour of HASP or an interval of FMM.
  intervals: Solved intervals with conformance in this direction.
