-- The focus area's FMM and RTD transfers against HASP's, counted in square cells that are named by their centres.
-- part is the year, or for RTD alone the first hour ending of a block of four.
-- keys: area, grouped_by, part, market, hasp_bin_mw, later_bin_mw
select
  area,
  grouped_by,
  if(grouped_by = 'year', year, (hour_ending - 1) // 4 * 4 + 1) as part,
  market,
  hasp_bin_mw,
  later_bin_mw,
  if(grouped_by = 'hour', part + 3, null) as last_hour_ending,
  count(*) as intervals
from transfer_cells(transfer_pairs), unnest(['year', 'hour']) as each_way (grouped_by)
where grouped_by = 'year' or market = 'RTD'
group by all
