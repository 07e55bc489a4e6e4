-- The limit on net imports after each failure. Upward it is a ceiling, max(base transfer, last transfer); downward a
-- floor, their minimum. It is unknown without either. For an area that opted in, it is the limit that was lifted.
-- limit_source is above_capacity if an upward limit is at least the import capacity; else whichever transfer set it.
with limited as (
  select
    failure_transfers.* exclude (last_transfer_mw),
    if(direction = 'up' and opted_in_last_transfer = 'capped', exact(capped_mw), last_transfer_mw) as last_mw,
    if(direction = 'up', larger(base_transfer_mw, last_mw), smaller(base_transfer_mw, last_mw)) as limit_mw
  from failure_transfers
  left join capped_last_transfers using (area, interval_start)
  cross join method_settings
)
select
  * rename (last_mw as last_transfer_mw),
  case
    when limit_mw is null then 'unknown'
    when direction = 'up' and limit_mw >= import_capacity_mw then 'above_capacity'
    when limit_mw = base_transfer_mw then 'by_base_transfer'
    else 'by_last_transfer'
  end as limit_source
from limited
