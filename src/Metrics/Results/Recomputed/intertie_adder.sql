-- The intertie adder, whether or not its rule is in force: the value in rse_inputs, or else the one computed from
-- intertie_schedules. The given_ and formula_ columns keep the two apart.
-- keys: area
-- needs: intertie_uncertainty or rse_inputs(intertie_up_mw|intertie_down_mw)
with computed as (
  select area, hour_start + to_minutes(minutes) as interval_start, intertie_up_mw, intertie_down_mw
  from intertie_uncertainty, range(0, 60, 15) as each_step (minutes)
),
adders as (
  select
    area,
    interval_start,
    coalesce(given.intertie_up_mw, computed.intertie_up_mw) as up_mw,
    coalesce(given.intertie_down_mw, computed.intertie_down_mw) as down_mw,
    given.intertie_up_mw as given_up_mw,
    given.intertie_down_mw as given_down_mw,
    computed.intertie_up_mw as formula_up_mw,
    computed.intertie_down_mw as formula_down_mw
  from (from rse_inputs where is_final(run) and in_period(interval_start)) as given
  full join (from computed where in_period(interval_start)) as computed using (area, interval_start)
)
select
  area,
  count(*) as intervals,
  how_many(capacity_intertie) as intervals_in_force,
  avg(up_mw) as average_up_mw,
  max(up_mw) as max_up_mw,
  avg(down_mw) as average_down_mw,
  max(down_mw) as max_down_mw,
  count(given_up_mw) as given_intervals,
  avg(given_up_mw) as given_average_up_mw,
  max(given_up_mw) as given_max_up_mw,
  avg(given_down_mw) as given_average_down_mw,
  max(given_down_mw) as given_max_down_mw,
  count(formula_up_mw) as formula_intervals,
  avg(formula_up_mw) as formula_average_up_mw,
  max(formula_up_mw) as formula_max_up_mw,
  avg(formula_down_mw) as formula_average_down_mw,
  max(formula_down_mw) as formula_max_down_mw
from adders
join calendar using (interval_start)
where coalesce(up_mw, down_mw) is not null
group by area
