-- Every area that has data, with its name. The areas table overrides the built-in list.
-- needs: nothing
with seen as (
  select area from areas
  union select distinct area from rse_tests
  union select distinct area from rse_inputs
  union select distinct area from forecasts
  union select distinct area from markets
  union select distinct area from assistance_optins
  union select distinct area from intertie_schedules
  union select distinct area from resources where area is not null
  union select distinct from_area from ties
  union select distinct to_area from ties
),
described as (
  select
    area,
    coalesce(areas.name, weim_areas.name, area) as given_name,
    coalesce(areas.joined, weim_areas.joined) as joined,
    coalesce(areas.is_iso, weim_areas.is_iso, false) as is_iso
  from seen
  left join areas using (area)
  left join weim_areas using (area)
)
select
  area,
  -- Figures label areas by name, so two areas may not share one.
  case when count(*) over (partition by given_name) > 1
    then given_name || ' (' || area || ')'
    else given_name
  end as area_name,
  joined,
  is_iso
from described
