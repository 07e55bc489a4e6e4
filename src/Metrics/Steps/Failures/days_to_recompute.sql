-- The trade dates with inputs of a run that did not report every outcome. Most data has none.
-- needs: rse_inputs
-- works without: reported_runs
select distinct area, run, trade_date
from (from rse_inputs where is_wanted_run(run, interval_start))
join calendar_hours on hour_start = hour_of(interval_start)
anti join (from reported_runs where is_fully_reported) as reported using (area, run, trade_date)
