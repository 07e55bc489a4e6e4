-- Upward failures by their import limit. A limit is imposed unless it is unknown or above the import capacity. A limit
-- below zero obliges the area to keep exporting. A limit's room is how far it lies above the base transfer.
-- keys: area
with judged as (
  select
    *,
    case when is_imposed then limit_mw end as imposed_mw,
    case when limit_source <> 'by_published_limit' then imposed_mw - base_transfer_mw end as room_mw,
    is_constrained(transfer_mw, imposed_mw, choices) as is_reached
  from upward_limits, method_settings as choices
)
select
  coalesce(area, 'all') as area,
  count(*) as failures,
  how_many(limit_source = 'by_base_transfer') as by_base,
  how_many(limit_source = 'by_last_transfer') as by_last,
  how_many(limit_source = 'by_published_limit') as published,
  how_many(limit_source = 'above_capacity') as above,
  how_many(limit_source = 'unknown') as "unknown",
  count(imposed_mw) as imposed,
  count(is_reached) as limited,
  how_many(is_reached) as constrained,
  how_many(is_reached is not null and opted_in) as lifted,
  limited - lifted as in_force,
  how_many(is_reached and opted_in) as constrained_lifted,
  constrained - constrained_lifted as constrained_in_force,
  how_many(imposed_mw < 0) as below_zero,
  how_many(imposed_mw < 0 and opted_in) as lifted_below_zero,
  exact(median(imposed_mw::double)) as median_limit_mw,
  count(room_mw) as worked_out,
  how_many(room_mw = 0) as without_room,
  exact(median(room_mw::double) filter (room_mw > 0)) as median_room_mw,
  count(differs_from_published) as compared,
  how_many(differs_from_published) as differing
from judged
group by rollup (area)
