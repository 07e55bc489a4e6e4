-- Every area that has data, with its name. The areas table overrides the built-in list.
-- needs: nothing
with described as (
  select
    area,
    coalesce(areas.name, weim_areas.name, area) as given_name,
    coalesce(areas.joined, weim_areas.joined) as joined,
    coalesce(areas.is_iso, weim_areas.is_iso, false) as is_iso
  from seen_areas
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
