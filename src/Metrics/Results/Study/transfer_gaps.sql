-- How far the focus area's RTD transfer lay from HASP's, in each block of four Pacific hours of the period's days.
-- keys: area, hour_ending
select
  area,
  (transfer_pairs.hour_ending - 1) // 4 * 4 + 1 as hour_ending,
  (transfer_pairs.hour_ending - 1) // 4 * 4 + 4 as last_hour_ending,
  abs(avg(later_mw - hasp_mw)) as gap_mw
from transfer_pairs
where market = 'RTD'
group by 1, 2, 3
