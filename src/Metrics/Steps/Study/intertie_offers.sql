-- The focus area's static import and export bids, each with its price band.
-- needs: offers(mw)
-- needs: resources(area, kind)
-- stored: no
with bands (band_order, price_band, above, up_to) as (
  values
    (1, '$0 or less', -1e18, 0), (2, '$0 to $50', 0, 50), (3, '$50 to $100', 50, 100), (4, '$100 to $250', 100, 250),
    (5, '$250 to $500', 250, 500), (6, '$500 to $750', 500, 750), (7, 'Over $750', 750, 1e18)
)
select
  area,
  interval_start,
  kind,
  priority,
  coalesce(price_band, if(priority = 'economic', 'Price unknown', 'Self-scheduled')) as price_band,
  band_order,
  resource,
  segment,
  mw,
  price,
  cleared_mw
from offers
join resources using (resource)
left join bands on priority = 'economic' and price > above and price <= up_to
where area = (select area from focus_area)
  and kind in ('import', 'export') and intertie_type = 'static' and in_period(interval_start)
