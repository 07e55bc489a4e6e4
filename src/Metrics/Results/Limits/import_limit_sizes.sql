-- The imposed import limits of all areas by their sign, and those worked out from transfers by their room above the
-- base transfer.
-- keys: scope
select
  'all areas' as scope,
  count(*) as imposed,
  how_many(limit_mw < 0) as below_zero,
  exact(median(limit_mw::double)) as median_limit_mw,
  count(room_mw) as worked_out,
  how_many(room_mw = 0) as without_room,
  exact(median(room_mw::double) filter (room_mw > 0)) as median_room_mw,
  how_many(limit_mw < 0 and opted_in) as lifted_below_zero
from (
  select
    limit_mw, opted_in,
    case when limit_source <> 'by_published_limit' then limit_mw - base_transfer_mw end as room_mw
  from upward_limits
  where is_imposed
)
