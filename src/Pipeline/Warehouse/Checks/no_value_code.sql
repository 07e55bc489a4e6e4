-- A number is a usual code for no value, such as -9999, 99999 or 2147483647, and nothing else in its series that day
-- is half as far from zero on that side. A limit may use a positive one for "no limit".
select table_name, series, day, column_name, unit
from store.value_days
where (lowest <= -999 and is_no_value_code(lowest))
  or (highest >= 999 and is_no_value_code(highest) and not is_limit(column_name));

select *, 'It looks like a code for no value, and counts as a number. If it is one, list it under unknown in a '
  || 'mapping.' as why
from suspected
qualify is_no_value_code(value) and (value < 0 or not is_limit(column_name)) and (unit = 'MW' or value <> 999)
  and abs(value) > 2 * max(if(is_no_value_code(value), 0, abs(value)))
    over (partition by table_name, series, day, column_name, sign(value))
