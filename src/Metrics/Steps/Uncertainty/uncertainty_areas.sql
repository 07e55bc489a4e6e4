-- The areas whose net load uncertainty is looked for: all with a forecast in the period, but those with load alone.
-- needs: nothing
select distinct area from forecasts anti join load_alone_areas using (area) where in_period(interval_start)
