columns:
  area_name: The area's name.
  state: What the cell shows, which is value, none, no_data or not_member.
  month_start: The month's first day.
  is_partial: Whether the rate depends on less than 99% of the month's intervals.
  in_edam: Whether the area was in the extended day-ahead market by the month's end.
  has_gaps: Whether any of the month's intervals lacks a result, so that a failure may be unseen.
