-- The focus area's FMM and RTD transfers against HASP's, counted in square cells that are named by their centres. By
-- year, it covers the months of trend_distributions. By block of four hours, it covers the period and RTD alone.
-- keys: area, grouped_by, part, market, hasp_bin_mw, later_bin_mw
select
  area, 'year' as grouped_by, year as part, market, hasp_bin_mw, later_bin_mw, null::integer as last_hour_ending,
  count(*) as intervals
from transfer_cells(trend_pairs)
group by all
union all
select area, 'hour', (hour_ending - 1) // 4 * 4 + 1 as part, market, hasp_bin_mw, later_bin_mw, part + 3, count(*)
from transfer_cells(transfer_pairs)
where market = 'RTD'
group by all
