-- Weighs and ranks a table of findings and their sizes. The definition of quarterly_findings gives the rule.
create or replace temp macro ranked_findings(sizes) as table
  with scales (finding, importance, threshold, measure) as (
    values
      ('failures', 100, 0, 'failed intervals'),
      ('coverage', 90, 1, 'points between coverage and 95%, or lost through the hour if more'),
      ('reconciliation', 90, 1, 'reported results that differ when recomputed'),
      ('alerts', 85, 1, 'intervals passed during emergency alerts'),
      ('assistance', 80, 4, 'failed intervals under an opt-in'),
      ('change', 80, 0.25, 'points by which a failure rate changed from a year before'),
      ('calibrated', 75, 2, 'percent change in flexibility failures, else in the requirement'),
      ('what-ifs', 65, 4, 'upward results that a what-if changes'),
      ('additional-demand', 65, 25, 'MW between mean FMM demand and the load in the test'),
      ('conformance', 65, 25, 'MW of the largest mean conformance'),
      ('load-coverage', 60, 1, 'points between coverage of load alone and 95%, or lost through the hour if more'),
      ('limits', 55, 4, 'intervals in which a transfer reached its limit'),
      ('demand', 45, 25, 'MW of mean change in demand between markets'),
      ('renewables', 40, 25, 'MW of the largest hourly mean change in a wind or solar forecast'),
      ('advisory', 35, 4, 'first intervals on which the advisory and the final run disagree')
  ),
  weighed as (
    select
      finding,
      measure,
      exact(size) as size,
      threshold,
      importance,
      exact(importance * if(threshold = 0, 1, size / (size + threshold))) as weight,
      size < threshold as is_trivial
    from query_table(sizes)
    join scales using (finding)
    where size > 0 or (size = 0 and threshold = 0)
  )
  select
    *,
    row_number() over (order by is_trivial, weight desc, finding) as rank,
    rank = 1 or (rank <= 7 and not is_trivial) as is_shown
  from weighed;

create or replace temp macro coverage_gap(overall_percent, change_points) as
  greatest(abs(95 - overall_percent), -change_points);
