-- The rows of a table on net load, or those of its twin on load alone.
create or replace temp macro on_basis(basis, on_net_load, on_load) as table
  from query_table(on_net_load) where basis = 'net load'
  union all
  from query_table(on_load) where basis = 'load';

-- Requirements are rounded as published, so that what depends on them can be checked from the result files.
create or replace temp macro as_published(requirement_mw) as exact(round(requirement_mw, 4));

create or replace temp macro is_covered(error_mw, up_mw, down_mw) as error_mw between -down_mw and up_mw;

create or replace temp macro how_many_of(a, b, c) as if(a, 1, 0) + if(b, 1, 0) + if(c, 1, 0);

-- How many of an interval's three five-minute errors a requirement covered.
create or replace temp macro covered_of(a, b, c, up_mw, down_mw) as
  how_many_of(is_covered(a, up_mw, down_mw), is_covered(b, up_mw, down_mw), is_covered(c, up_mw, down_mw));

-- The columns that every table of coverage starts with, over rows of tallies.
create or replace temp macro coverage_of(tallies) as {
  observations: sum(tallies.observations)::bigint,
  average_up_mw: ratio(sum(tallies.total_up_mw), sum(tallies.observations)),
  average_down_mw: ratio(sum(tallies.total_down_mw), sum(tallies.observations)),
  coverage_percent: percent_of(sum(tallies.covered), sum(tallies.observations))
};

-- Coverage in one interval of the hour, over rows of tallies.
create or replace temp macro coverage_in(nth, interval_of_hour, covered, observations) as percent_of(
  sum(if(interval_of_hour = nth, covered, null)), sum(if(interval_of_hour = nth, observations, null)));

create or replace temp macro is_falling(change_points) as coalesce(change_points <= -1, false);

create or replace temp macro is_below_target(coverage_percent) as coverage_percent < 95;

-- 40 is 2 / 0.05, with which no band scores better on average than the one that leaves 2.5% of errors on each side.
create or replace temp macro interval_score(width_mw, miss_mw) as width_mw + 40 * miss_mw;
