-- Infeasible intervals by which limiter triggers. undecided counts those where either result is unknown.
-- triggers_in_force counts the triggers of the limiter that each trade date's rules prescribe.
-- keys: area, market
select
  coalesce(area, 'all') as area,
  coalesce(market, 'all') as market,
  count(*) as infeasible_intervals,
  how_many(original_triggers and enhanced_triggers) as both_trigger,
  how_many(original_triggers and not enhanced_triggers) as original_only,
  how_many(enhanced_triggers and not original_triggers) as enhanced_only,
  how_many(not original_triggers and not enhanced_triggers) as neither,
  how_many(original_triggers is null or enhanced_triggers is null) as undecided,
  how_many(if(enhanced_limiter, enhanced_triggers, original_triggers)) as triggers_in_force,
  original_only + enhanced_only as disagreements,
  both_trigger + original_only as original_total,
  both_trigger + enhanced_only as enhanced_total,
  infeasible_intervals - undecided as decided,
  count(distinct area) filter (original_triggers is not null and enhanced_triggers is not null) as area_count
from limiter
join calendar using (interval_start)
group by grouping sets ((area, market), ())
having count(*) > 0
