-- Each area's added imports and cost as a table prints them, with a qualifier such as "at least" for a bound.
-- keys: area
select
  area,
  case when is_added_whole or known_added_mwh > 0 then coalesce(assistance.added_mwh, known_added_mwh) end as added_mwh,
  case claim when 'exact' then assistance.cost when 'at most' then cost_high when 'unknown' then null else cost_low end
    as cost,
  case when claim = 'exact' then assistance.cost_per_added_mwh end as cost_per_added_mwh,
  case when assistance.untested_intervals > 0 then 'at least' end as count_is,
  case when not is_added_whole then 'at least' end as added_is,
  case when claim in ('at least', 'at most') then claim end as cost_is,
  case when claim = 'range' then cost_high end as cost_to
from assistance
join assistance_summary using (area)
