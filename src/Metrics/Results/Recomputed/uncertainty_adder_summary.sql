-- uncertainty_adder over all areas and both directions, in the period's last month. There is no row if no capacity test
-- of that month could be recomputed.
-- keys: month
select
  month,
  sum(intervals)::bigint as intervals,
  sum(intervals_in_force)::bigint as intervals_in_force,
  sum(added)::bigint as added,
  whole_sum(added_alone)::bigint as added_alone
from uncertainty_adder, report_period
where month = strftime(last_day, '%Y-%m')
group by month
