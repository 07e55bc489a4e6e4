-- Whether import capability sets the focus area's final upward flexibility requirement. It does when it is less than
-- the diversity benefit plus the credit; the margin is the difference. Intervals that lack one of the three are left
-- out.
-- keys: area, month
-- needs: rse_inputs(import_capability_mw)
with margins as (
  select
    area, month,
    transfer_capability_mw as capability_mw,
    transfer_capability_mw - diversity_mw - credit_mw as margin_mw
  from test_terms
  join calendar using (interval_start)
  where area = (select area from focus_area) and is_final(run) and direction = 'up' and in_period(interval_start)
)
select
  area,
  month,
  count(*) as intervals,
  how_many(margin_mw < 0) as binding_intervals,
  min(capability_mw) as least_capability_mw,
  min(margin_mw) as least_margin_mw,
  sum(greatest(0, -margin_mw)) as summed_raise_mw
from margins
where margin_mw is not null
group by all
