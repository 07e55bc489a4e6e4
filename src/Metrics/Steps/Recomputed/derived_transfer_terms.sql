-- The flexibility test's credit and transfer capability, for hours in which rse_inputs lacks one. It has rows only if
-- the setting missing_transfer_terms is derived. Both start from the FMM net import of the last interval before the
-- hour. The upward credit is the net export, and the downward one the net import. Import capability is the sum of the
-- limits of the ties into the area in the hour's first interval, less that net import, and at least 0. Export
-- capability is the mirror. A tie with no limit for that interval leaves the capability unknown.
-- needs: markets[FMM](transfer_mw)
with hours as (
  select distinct area, hour_of(interval_start) as hour_start
  from rse_inputs
  where (select missing_transfer_terms = 'derived' from method_settings) and is_wanted_run(run, interval_start)
    and credit_up_mw + credit_down_mw + import_capability_mw + export_capability_mw is null
),
paths as (
  select from_area, to_area, unnest([from_area, to_area]) as area
  from (select distinct from_area, to_area from ties where from_area <> to_area)
),
tie_limits as (
  select
    area, hour_start, paths.to_area = area as is_inward,
    whole_sum(coalesce(dated.limit_mw, standing.limit_mw)) as limit_mw
  from hours
  join paths using (area)
  left join (select * rename (interval_start as hour_start) from ties) as dated using (from_area, to_area, hour_start)
  left join (from ties where interval_start is null) as standing using (from_area, to_area)
  group by all
),
earlier as (
  select area, interval_start + interval 15 minute as hour_start, transfer_mw
  from markets
  where market = 'FMM' and minute(interval_start) = 45
    and (select missing_transfer_terms = 'derived' from method_settings)
)
select
  area,
  hour_start,
  exact(larger(0, -transfer_mw)) as credit_up_mw,
  exact(larger(0, transfer_mw)) as credit_down_mw,
  exact(larger(0, inward.limit_mw - transfer_mw)) as import_capability_mw,
  exact(larger(0, outward.limit_mw + transfer_mw)) as export_capability_mw
from hours
join earlier using (area, hour_start)
left join (from tie_limits where is_inward) as inward using (area, hour_start)
left join (from tie_limits where not is_inward) as outward using (area, hour_start)
