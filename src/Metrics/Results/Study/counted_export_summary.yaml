columns:
  counted_export_mw: The mean of the exports that the capacity test counts.
  average_matched_mw: The mean of the matched exports, over the intervals that have any.
  average_counted_mw: The mean of the matched exports, over the intervals in which the test counted them.
  cleared_export_mw: The mean of all cleared exports, whether or not the test counts them.
counts:
  matched_intervals: Intervals with both low-priority exports and a planned net import.
  counted_intervals: Intervals with a planned net import in which the test counted low-priority exports.
  failures: Upward capacity failures with a known shortfall in the counted intervals.
  failures_within: Upward capacity failures in the counted intervals whose shortfall was no more than the matched
    exports.
