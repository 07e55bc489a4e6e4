-- The focus area's cleared static exports beside the HASP transfer, which the capacity test never counts as supply.
-- Only exports of low priority are cut when supply is short. matched_mw is the lesser of those and the planned net
-- import: the most that can have rested on transfers. An interval with an unknown transfer or volume has no row.
-- keys: area, interval_start
-- needs: offers(cleared_mw)
-- needs: markets[HASP](transfer_mw)
-- works without: test_outcomes
with exported as (
  select
    area,
    hour_start,
    iso_low_priority_exports or not is_iso as counts_low_priority,
    whole_sum(cleared_mw) as export_mw,
    whole_sum(if(is_firm(priority), 0, cleared_mw)) as low_priority_mw
  from intertie_bids
  join focus_area using (area)
  join calendar using (interval_start)
  where kind = 'export'
  group by all
)
select
  area,
  interval_start,
  counts_low_priority,
  export_mw - if(counts_low_priority, 0, low_priority_mw) as counted_export_mw,
  low_priority_mw,
  transfer_mw as hasp_transfer_mw,
  least(low_priority_mw, greatest(0, transfer_mw)) as matched_mw,
  shortfall_mw,
  export_mw as cleared_export_mw
from (select *, hour_of(interval_start) as hour_start from markets where market = 'HASP' and in_period(interval_start))
join exported using (area, hour_start)
left join (
  from test_outcomes where is_final(run) and test = 'capacity' and direction = 'up' and in_period(interval_start)
) using (area, interval_start)
where transfer_mw is not null and export_mw is not null
