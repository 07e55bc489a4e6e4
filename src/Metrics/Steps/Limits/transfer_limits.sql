-- The limit on net imports after each failure. Upward it is a ceiling, max(base transfer, last transfer); downward a
-- floor, their minimum. Without either, a published limit stands in, and failing that it is unknown. For an area that
-- opted in, it is the limit that was lifted.
-- limit_source is above_capacity if an upward limit is at least the import capacity; else whichever transfer set it.
with limited as (
  select
    failure_transfers.* exclude (last_transfer_mw, import_limit_mw, export_limit_mw),
    if(direction = 'up' and opted_in_last_transfer = 'capped', exact(capped_mw), last_transfer_mw) as last_mw,
    if(direction = 'up', larger(base_transfer_mw, last_mw), smaller(base_transfer_mw, last_mw)) as derived_mw,
    if(direction = 'up', import_limit_mw, -export_limit_mw) as published_limit_mw
  from failure_transfers
  left join capped_last_transfers using (area, interval_start)
  cross join method_settings
)
select
  * exclude (derived_mw, published_limit_mw) rename (last_mw as last_transfer_mw),
  coalesce(derived_mw, published_limit_mw) as limit_mw,
  case
    when derived_mw is null then if(published_limit_mw is null, 'unknown', 'by_published_limit')
    when direction = 'up' and derived_mw >= import_capacity_mw then 'above_capacity'
    when derived_mw = base_transfer_mw then 'by_base_transfer'
    else 'by_last_transfer'
  end as limit_source,
  published_limit_mw,
  abs(published_limit_mw - derived_mw) > 0.1 as differs_from_published
from limited
