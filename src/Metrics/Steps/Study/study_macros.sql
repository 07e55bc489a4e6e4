-- The study draws the same shapes for the period and for its trend. source is a table like study_values, or for
-- transfer_cells one like transfer_pairs.

-- The 15 months up to the period's last day, or the period if that is longer.
create or replace temp macro in_study_trend(instant) as
  instant >= (select least(trend_start_at, start_at) from report_period) and instant < getvariable('period_end');

create or replace temp macro monthly_boxes(source) as table
  select *, mean_mw - stdev_mw as stdev_below_mw, mean_mw + stdev_mw as stdev_above_mw
  from (
    select area, quantity, market, month, unnest(box_of(value_mw))
    from query_table(source)
    group by area, quantity, market, month
  );

create or replace temp macro with_bins(source) as table
  with widths as (
    select quantity, bin_width(max(value_mw) - min(value_mw), 80) as width_mw from query_table(source) group by all
  )
  select observed.*, exact(round(value_mw / width_mw) * width_mw) as bin_mw, width_mw
  from query_table(source) as observed
  join widths using (quantity);

create or replace temp macro hourly_boxes(source) as table
  with spanned as (
    select area, quantity, market, if(quantity = 'conformance', year::varchar, month) as span, hour_ending, value_mw
    from query_table(source)
    where quantity in ('conformance', 'demand change')
  ),
  boxes as (
    select area, quantity, market, span, hour_ending, unnest(box_of(value_mw))
    from spanned
    group by area, quantity, market, span, hour_ending
  )
  select
    boxes.*,
    least(q1_mw, min(value_mw) filter (value_mw >= q1_mw - 1.5 * (q3_mw - q1_mw))) as low_whisker_mw,
    greatest(q3_mw, max(value_mw) filter (value_mw <= q3_mw + 1.5 * (q3_mw - q1_mw))) as high_whisker_mw
  from boxes
  join spanned using (area, quantity, market, span, hour_ending)
  group by boxes.area, boxes.quantity, boxes.market, boxes.span, boxes.hour_ending,
    intervals, mean_mw, stdev_mw, min_mw, q1_mw, median_mw, q3_mw, max_mw;

create or replace temp macro transfer_cells(source) as table
  with cell as (
    select bin_width(max(greatest(hasp_mw, later_mw)) - min(least(hasp_mw, later_mw)), 60) as width_mw
    from query_table(source)
  )
  select
    pairs.*,
    exact(round(hasp_mw / width_mw) * width_mw) as hasp_bin_mw,
    exact(round(later_mw / width_mw) * width_mw) as later_bin_mw
  from query_table(source) as pairs, cell;
