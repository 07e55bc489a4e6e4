-- Reported tests that say neither whether they failed nor by how much. Only these need a join with rse_inputs.
-- needs: rse_tests(failed|shortfall_mw|requirement_mw)
from rse_tests
where is_wanted_run(run, interval_start) and failed is null and shortfall_mw is null
