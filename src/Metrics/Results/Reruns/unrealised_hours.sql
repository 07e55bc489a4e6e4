-- The mean of unrealised_transfers in each hour. Of the hours in which the cap reduced the transfer, those with the
-- largest reduction and with the largest cut in exports are examples.
-- keys: area, interval_start
with hours as (
  select area, hour_of(interval_start) as interval_start, avg(columns('(reduction|change)_mw$'))
  from unrealised_transfers
  group by area, hour_of(interval_start)
)
select
  *,
  transfer_reduction_mw > 0 and 1 in (
    row_number() over (order by transfer_reduction_mw desc, interval_start),
    row_number() over (
      order by transfer_reduction_mw > 0 desc, export_reduction_mw desc, transfer_reduction_mw desc, interval_start)
  ) as is_example
from hours
