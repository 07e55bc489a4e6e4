-- The focus area's FMM and RTD transfers against HASP's, counted in square cells that are named by their centres.
-- part is the year, or for RTD alone the first hour ending of a block of four.
-- keys: area, grouped_by, part, market, hasp_bin_mw, later_bin_mw
with cell as (
  select bin_width(max(greatest(hasp_mw, later_mw)) - min(least(hasp_mw, later_mw)), 60) as width_mw from transfer_pairs
)
select
  area,
  grouped_by,
  if(grouped_by = 'year', year, (hour_ending - 1) // 4 * 4 + 1) as part,
  market,
  exact(round(hasp_mw / width_mw) * width_mw) as hasp_bin_mw,
  exact(round(later_mw / width_mw) * width_mw) as later_bin_mw,
  if(grouped_by = 'hour', part + 3, null) as last_hour_ending,
  count(*) as intervals
from transfer_pairs, cell, unnest(['year', 'hour']) as each_way (grouped_by)
where grouped_by = 'year' or market = 'RTD'
group by all
