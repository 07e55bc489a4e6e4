-- How the focus area's net transfer in FMM and in RTD compares with HASP's, over intervals that have both.
-- keys: area, market
select
  transfer_pairs.area,
  market,
  count(*) as intervals,
  avg(hasp_mw) as average_hasp_mw,
  avg(later_mw) as average_later_mw,
  avg(later_mw - hasp_mw) as average_change_mw,
  -- From var(a - b) = var(a) + var(b) - 2 cov(a, b), so that only exact sums are needed.
  ratio(
    exact_stdev(hasp_mw) ** 2 + exact_stdev(later_mw) ** 2 - exact_stdev(later_mw - hasp_mw) ** 2,
    2 * exact_stdev(hasp_mw) * exact_stdev(later_mw)) as correlation,
  exact(median((later_mw - hasp_mw)::double)) as median_change_mw,
  avg(later_mw - hasp_mw) filter (conformance_mw > 0) as raised_change_mw,
  avg(later_mw - hasp_mw) filter (conformance_mw <= 0) as unraised_change_mw
from transfer_pairs
left join (
  select area, interval_start as hasp_start, conformance_mw
  from markets where market = 'HASP' and in_period(interval_start)
) as planned on planned.area = transfer_pairs.area and hasp_start = quarter_hour(interval_start)
group by all
