-- The mean of unrealised_transfers in each hour. Imports fell if HASP planned a net import and RTD's mean was lower.
-- HASP's plan is its reported mean, or the benchmark run's where one of the four is not reported. Of the hours in which
-- imports fell and the cap reduced the transfer, those with the largest reduction and the largest cut in exports are
-- examples (the earliest if tied).
-- keys: area, interval_start
with hours as (
  select
    area,
    hour_of(interval_start) as interval_start,
    avg(columns('(reduction|change)_mw$')),
    coalesce(whole_sum(reported_mw), sum(benchmark_transfer_mw)) / 4 as planned_transfer_mw,
    any_value(realised_transfer_mw) as realised_transfer_mw
  from unrealised_transfers
  left join (select area, interval_start, transfer_mw as reported_mw from markets where market = 'HASP')
    using (area, interval_start)
  group by area, hour_of(interval_start)
),
judged as (
  select *, exact(planned_transfer_mw) > greatest(0, realised_transfer_mw) as imports_fell from hours
)
select
  *,
  imports_fell and transfer_reduction_mw > 0 as is_reduced,
  is_reduced and 1 in (
    row_number() over (order by is_reduced desc, transfer_reduction_mw desc, interval_start),
    row_number() over (order by is_reduced desc, export_reduction_mw desc, transfer_reduction_mw desc, interval_start)
  ) as is_example
from judged
