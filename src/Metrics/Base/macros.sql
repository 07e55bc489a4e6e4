-- Helpers for every query. Sums of DOUBLE depend on thread order, so these all add up decimals.

create or replace temp macro exact(x) as x::decimal(18, 6);

create or replace temp macro exact_sum(x) as sum(exact(x));

create or replace temp macro exact_avg(x) as avg(exact(x));

create or replace temp macro ratio(part, whole) as part / nullif(whole, 0);

create or replace temp macro percent_of(part, whole) as 100 * ratio(part, whole);

-- Unlike count_if, this is 0 for no rows, and a BIGINT.
create or replace temp macro how_many(condition) as count(case when condition then 1 end);

create or replace temp macro exact_stdev(x) as sqrt(ratio(
  count(x) * sum(exact(x)::decimal(38, 6) * exact(x)) - exact_sum(x) * exact_sum(x),
  count(x) * (count(x) - 1)));

-- greatest() and least() skip a NULL, which would turn unknown into known.
create or replace temp macro larger(a, b) as
  case when a is not null and b is not null then greatest(a, b) end;

create or replace temp macro smaller(a, b) as
  case when a is not null and b is not null then least(a, b) end;

-- The start of the fifteen minutes that hold an instant.
create or replace temp macro quarter_hour(instant) as make_timestamp(epoch_us(instant) // 900000000 * 900000000);

create or replace temp macro in_period(instant) as
  instant >= getvariable('period_start') and instant < getvariable('period_end');

create or replace temp macro in_period_or_just_before(instant) as
  instant >= getvariable('period_start')::timestamp - interval 15 minute and instant < getvariable('period_end');

-- What usual values are taken from: the period, extended backward to 28 trade dates. Reports of 1.x do not extend it.
create or replace temp macro in_usual_period(instant) as
  instant >= getvariable('usual_start') and instant < getvariable('period_end');

-- The period, its 15-month trend and the same dates a year before.
create or replace temp macro in_history(instant) as
  instant >= getvariable('history_start') and instant < getvariable('period_end');

-- The same, and the hour after it, into which the period's last reruns look ahead.
create or replace temp macro in_reach(instant) as
  instant >= getvariable('history_start') and instant < getvariable('period_end') + interval 1 hour;

create or replace temp macro hour_of(instant) as make_timestamp(epoch_us(instant) // 3600000000 * 3600000000);

-- The fifteen minutes around T-7.5.
create or replace temp macro before_hour(instant) as hour_of(instant) - interval 15 minute;

create or replace temp macro pacific_clock(instant) as timezone('America/Los_Angeles', timezone('UTC', instant));

create or replace temp macro day_start(trade_date) as
  timezone('UTC', timezone('America/Los_Angeles', trade_date::timestamp));

-- A sum that is unknown if any term is, rather than too small.
create or replace temp macro whole_sum(x) as case when count(x) = count(*) then sum(x) end;

-- Whether so many fifteen-minute intervals are less than 99% of those from one trade date through another.
create or replace temp macro covers_too_little(intervals, from_day, through_day) as
  15 * intervals < 0.99 * date_diff('minute', day_start(from_day), day_start(through_day + 1));

-- The same for the calendar month that holds a day.
create or replace temp macro covers_too_little_of_month(intervals, any_day) as
  covers_too_little(intervals, date_trunc('month', any_day)::date, last_day(any_day));

-- Whether a report covers an area. An area's own report covers no other.
create or replace temp macro is_reported(code) as code is null or code = coalesce((select area from sole_area), code);

-- The length of an interval in a market, or in a series of data_completeness.
create or replace temp macro series_minutes(series) as case series when 'RTD' then 5 when 'hourly' then 60 else 15 end;
