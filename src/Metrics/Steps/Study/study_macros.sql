-- The 15 months up to the period's last day, or the period if that is longer.
create or replace temp macro in_study_trend(instant) as
  instant >= (select least(trend_start_at, start_at) from report_period) and instant < getvariable('period_end');

-- source is trend_values, or a part of it.
create or replace temp macro monthly_boxes(source) as table
  select area, quantity, market, month, unnest(box_of(value_mw))
  from query_table(source)
  group by area, quantity, market, month;

-- source is trend_pairs, or a part of it.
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
