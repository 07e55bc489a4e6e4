create or replace temp macro is_no_value_code(x) as
  trunc(abs(x)) in (999, 9999, 99999, 999999, 9999999, 99999999, 999999999, 9999999999)
    and abs(x) % 1 in (0, 0.9, 0.99, 0.999, 0.9999)
  or x in (-8888, -7777, 32767, -32767, -32768, 65535, 2147483647, -2147483647, -2147483648, 4294967295);

create or replace temp macro is_limit(column_name) as column_name like '%limit_mw' or column_name = 'ramp_mw_per_min';

-- 22:00 to 03:00 Pacific standard time, when the sun is down all over the West in every season.
create or replace temp macro is_night(instant) as hour(instant) between 6 and 10;

-- Of opposite signs, and of about one size.
create or replace temp macro mirrors(a, b) as abs(a + b) < abs(a - b) / 3;

create or replace temp macro bare(code) as upper(regexp_replace(code, '[^\pL\pN]', '', 'g'));

create or replace temp macro three_hours_of(instant) as epoch_us(instant) // 10800000000;
