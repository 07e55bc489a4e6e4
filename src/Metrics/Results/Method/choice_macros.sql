-- The headlines of a summary of coverage, one to a row.
create or replace temp macro coverage_headlines(summary) as table
  select 'coverage_percent' as headline, overall_percent as value from query_table(summary)
  union all select 'first_coverage_percent', first_percent from query_table(summary)
  union all select 'last_coverage_percent', last_percent from query_table(summary)
  union all select 'areas_below_target', areas_below_target from query_table(summary) where scored_areas > 0;
