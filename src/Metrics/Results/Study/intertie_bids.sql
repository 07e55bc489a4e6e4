-- The focus area's static import and export bids in each hour, by scheduling priority and, for economic bids, by price.
-- Dynamic schedules, pseudo-ties and wheels are left out. A price band includes its upper end.
-- cleared_mw is unknown if any of its bids' is.
-- keys: area, interval_start, kind, priority, price_band
select
  area,
  interval_start,
  kind,
  priority,
  price_band,
  band_order,
  whole_sum(mw) as offered_mw,
  whole_sum(cleared_mw) as cleared_mw
from intertie_offers
group by all
