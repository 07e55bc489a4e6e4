-- The period, and the same dates a year before.
select true as is_now, first_day as from_day, last_day as through_day from report_period
union all
select false, year_before_first_day, year_before_last_day from report_period
