create or replace temp macro part_of_day(clock_hour) as case
  when clock_hour between 6 and 11 then 'morning'
  when clock_hour between 12 and 16 then 'afternoon'
  when clock_hour between 17 and 21 then 'evening'
  else 'night' end;

-- A pass that needed more than nine tenths of the capability.
create or replace temp macro is_near_miss(failed, margin_mw, available_mw) as
  not failed and margin_mw < 0.1 * abs(available_mw);
