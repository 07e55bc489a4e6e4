create or replace temp macro is_limit(column_name) as column_name like '%limit_mw' or column_name = 'ramp_mw_per_min';

create or replace temp macro size_unless_code(x) as if(is_no_value_code(x), 0, abs(x));

-- Whether a code stands out from the series' other values: day_peak is their largest size that day on its side of
-- zero. Since 999 MW can be true, it must also stand out from series_peak, their largest size on any day.
create or replace temp macro is_lone_code(x, column_name, unit, day_peak, series_peak) as
  is_no_value_code(x) and (x < 0 or not is_limit(column_name)) and abs(x) > 2 * day_peak
    and (x <> 999 or (unit = 'MW' and x > 2 * series_peak));

create or replace temp macro has_failed(failed, shortfall_mw, requirement_mw, available_mw) as
  coalesce(failed, shortfall_mw > 0, requirement_mw > available_mw);

-- Equal for two days only if the values are, at the same times. A flat or short day has none.
create or replace temp macro shape_of(x, instant) as
  case when count(x) >= 48 and max(x) - min(x) > 10 then sum(hash(x, instant::time) >> 16) end;

-- Whether one of an hour's values is near zero, and the others are all high.
create or replace temp macro has_dip(x) as
  max(x) > 200 and min(x) < max(x) / 100 and sum(x) - min(x) > 0.8 * max(x)::double * (count(x) - 1);

-- 22:00 to 03:00 Pacific standard time, when the sun is down all over the West in every season.
create or replace temp macro is_night(instant) as hour(instant) between 6 and 10;

-- Of opposite signs, and of about one size.
create or replace temp macro mirrors(a, b) as abs(a + b) < abs(a - b) / 3;

create or replace temp macro bare(code) as upper(regexp_replace(code, '[^\pL\pN]', '', 'g'));

create or replace temp macro three_hours_of(instant) as epoch_us(instant) // 10800000000;
