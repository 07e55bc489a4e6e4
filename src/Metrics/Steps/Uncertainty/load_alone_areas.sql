-- The areas whose advisory and five-minute forecasts of the period give load, but not solar and wind as well.
-- An area with no load, as one of generators alone, has no load uncertainty.
-- needs: nothing
with given as (
  select area, source, bool_or(load_mw <> 0) as has_load, count(load_mw + solar_mw + wind_mw) > 0 as has_all
  from forecasts
  where source in ('ADVISORY', 'RTD') and in_period(interval_start)
  group by all
)
select area from given group by area having how_many(has_load) = 2 and not bool_and(has_all)
