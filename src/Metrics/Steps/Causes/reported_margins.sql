-- The margins, capability less requirement, of the final tests that report both, by trade date. A test is tight if it
-- needed more than nine tenths of the capability, whether it passed or not. Tests marked invalid are left out.
-- needs: rse_tests(requirement_mw, available_mw)
select
  area,
  trade_date,
  test,
  direction,
  count(*) as tests,
  how_many(is_near_miss(false, available_mw - requirement_mw, available_mw)) as tight_tests,
  sum(available_mw - requirement_mw) as summed_mw
from rse_tests
join calendar_hours on hour_start = hour_of(interval_start)
where is_final(run) and in_history(interval_start) and invalid is not true and requirement_mw + available_mw is not null
group by all
