create or replace temp macro part_of_day(clock_hour) as case
  when clock_hour between 6 and 11 then 'morning'
  when clock_hour between 12 and 16 then 'afternoon'
  when clock_hour between 17 and 21 then 'evening'
  else 'night' end;

-- A pass that needed more than nine tenths of the capability.
create or replace temp macro is_near_miss(failed, margin_mw, available_mw) as
  not failed and 10 * margin_mw < abs(available_mw);

-- The margins, capability minus requirement, of the final tests in source, by trade date. A test is tight if it needed
-- more than nine tenths of the capability, whether it passed or not.
create or replace temp macro margins_by_day(source) as table
  select
    area, trade_date, test, direction,
    count(*) as tests,
    how_many(is_near_miss(false, available_mw - requirement_mw, available_mw)) as tight_tests,
    sum(available_mw - requirement_mw) as summed_mw
  from query_table(source)
  join calendar_hours on hour_start = hour_of(interval_start)
  where is_final(run) and in_history(interval_start) and requirement_mw + available_mw is not null
  group by all;
