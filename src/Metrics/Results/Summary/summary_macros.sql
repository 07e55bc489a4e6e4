-- Weighs and ranks findings. candidates has a row for each: finding, title, section, importance, threshold and size.
-- The definition of quarterly_highlights gives the rule.
create or replace temp macro ranked_findings(candidates) as table
  select
    * replace (exact(size) as size),
    exact(importance * if(threshold = 0, 1, size / (size + threshold))) as weight,
    size < threshold as is_trivial,
    row_number() over (order by is_trivial, weight desc, finding) as rank,
    rank = 1 or (rank <= 5 and not is_trivial) as is_shown
  from query_table(candidates)
  where size > 0 or (size = 0 and threshold = 0);

-- The points between coverage and 95%, or those lost through the hour if that is more.
create or replace temp macro coverage_gap(overall_percent, change_points) as
  greatest(abs(95 - overall_percent), -change_points);
