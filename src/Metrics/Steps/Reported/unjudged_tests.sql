-- Reported tests that say neither whether they failed nor by how much. Most data has none, and knowing so spares every
-- query over the outcomes a join with all of rse_inputs.
-- needs: rse_tests(failed|shortfall_mw|requirement_mw)
from rse_tests
where is_wanted_run(run, interval_start) and failed is null and shortfall_mw is null
