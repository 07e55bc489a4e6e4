-- Why the focus area imported more than its unloaded capacity in intervals of the period that passed the capacity test.
-- In each interval the reasons add up to the excess. The market counts conformance, pump load and a loss adjustment,
-- which the test does not. It ramps intertie schedules, taken here as over twenty minutes, and has later forecasts of
-- load and of wind and solar. The test's uncertainty adders and its capacity to spare work the other way. The rest
-- holds any reason that is unknown, base transfers, unmet demand, and the market's dispatch of the area's own supply
-- away from its base schedules. all_passes_mw sizes each reason over every passed interval, with an excess or without.
-- keys: area, reason
with parts as (
  select
    area,
    excess_mw > 0 as exceeds,
    [conformance_mw, pump_load_mw, intertie_ramp_mw, loss_adjustment_mw, load_timing_mw, renewable_timing_mw,
      adders_mw, spare_mw] as known,
    known || [exact(excess_mw - list_sum(known)), excess_mw] as all_mw
  from excess_imports
),
reasons (position, reason, label) as (
  values
    (1, 'conformance', 'load conformance'),
    (2, 'pump_load', 'pump load'),
    (3, 'intertie_ramp', 'the ramping of interties'),
    (4, 'losses', 'the difference in losses'),
    (5, 'load_timing', 'a later load forecast'),
    (6, 'renewable_timing', 'a later forecast of wind and solar'),
    (7, 'uncertainty', 'uncertainty in the test'),
    (8, 'spare', 'capacity to spare in the test'),
    (9, 'rest', 'the rest'),
    (10, 'all', 'the whole excess')
)
select
  area,
  reason,
  position,
  label,
  count(all_mw[position]) filter (exceeds) as intervals,
  avg(all_mw[position]) filter (exceeds) as mean_mw,
  exact(median(all_mw[position]::double) filter (exceeds)) as median_mw,
  count(all_mw[position]) as known_passes,
  avg(all_mw[position]) as all_passes_mw
from parts, reasons
group by all
