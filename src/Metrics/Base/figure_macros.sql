-- A box plot's numbers. Quartiles interpolate linearly.
create or replace temp macro box_of(x) as {
  intervals: count(x),
  mean_mw: avg(x),
  stdev_mw: exact_stdev(x),
  min_mw: min(x),
  q1_mw: exact(quantile_cont(x::double, 0.25)),
  median_mw: exact(quantile_cont(x::double, 0.5)),
  q3_mw: exact(quantile_cont(x::double, 0.75)),
  max_mw: max(x)
};

-- The least of 1, 2 or 5 times a power of ten that cuts a range into at most so many bins, and at least 1.
create or replace temp macro bin_width(extent, bins) as list_min(list_filter(
  [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 1000000000], lambda width: width >= extent / bins));

-- Names an hour in a panel's title, such as "July 9, 2021, hour ending 19".
create or replace temp macro hour_title(trade_date, hour_ending) as
  strftime(trade_date, '%B %-d, %Y') || ', hour ending ' || hour_ending;

create or replace temp macro capitalised(words) as upper(words[1]) || words[2:];

-- source, which has at most a row for each area and month, with a row added for each month of the trend that it lacks.
-- empty_state is what a heat table shows for such a month.
create or replace temp macro by_area_and_month(source) as table
  select *, if(is_member, 'no_data', 'not_member') as empty_state
  from query_table(source)
  right join trend_months using (area, month)
  where area in (select area from query_table(source));
