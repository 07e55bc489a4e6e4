-- Imposed import limits by their room above the base transfer, max(0, last transfer - base transfer).
-- A band includes its upper end. Published limits are left out, since they lack one of the two transfers.
-- keys: area
-- needs: markets[FMM](transfer_mw, base_transfer_mw)
with rooms as (
  select area, limit_mw - base_transfer_mw as room_mw from upward_limits
  where is_imposed and limit_source <> 'by_published_limit'
)
select
  area,
  count(*) as intervals,
  percent_of(how_many(room_mw = 0), intervals) as none_percent,
  percent_of(how_many(room_mw > 0 and room_mw <= 50), intervals) as up_to_50_percent,
  percent_of(how_many(room_mw > 50 and room_mw <= 200), intervals) as up_to_200_percent,
  percent_of(how_many(room_mw > 200), intervals) as over_200_percent
from rooms
group by area
