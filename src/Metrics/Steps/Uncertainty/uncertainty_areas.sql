-- The areas for net load uncertainty: all with a forecast in the period, except those with load alone.
-- needs: nothing
select distinct area from forecasts anti join load_alone_areas using (area) where in_period(interval_start)
