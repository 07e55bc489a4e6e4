-- Whether import capability sets the focus area's final upward flexibility requirement. It does when it is less than
-- the diversity benefit plus the credit; the margin is the difference. Intervals that lack a term are left out.
-- keys: area
-- needs: rse_inputs(import_capability_mw)
select
  area,
  count(*) as intervals,
  how_many(margin_mw < 0) as binding_intervals,
  min(margin_mw) as least_margin_mw
from (select *, transfer_capability_mw - diversity_mw - credit_mw as margin_mw from test_terms)
where area = (select area from focus_area) and is_final(run) and direction = 'up' and in_period(interval_start)
  and margin_mw is not null
group by area
