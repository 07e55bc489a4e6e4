-- The shares of each area's upward failures by what set the import limit, and of its imposed limits by their size.
-- keys: area
select
  area,
  percent_of(how_many(limit_source = 'by_base_transfer'), count(*)) as base_percent,
  percent_of(how_many(limit_source = 'by_last_transfer'), count(*)) as last_percent,
  percent_of(how_many(limit_source = 'above_capacity'), count(*)) as above_capacity_percent,
  percent_of(how_many(limit_source = 'unknown'), count(*)) as unknown_percent,
  percent_of(how_many(limit_source = 'by_published_limit'), count(*)) as published_percent,
  count(mw) as intervals,
  percent_of(how_many(mw < 0), count(mw)) as export_percent,
  percent_of(how_many(mw < -200), count(mw)) as export_over_200_percent,
  percent_of(how_many(mw >= -200 and mw < 0), count(mw)) as export_up_to_200_percent,
  percent_of(how_many(mw = 0), count(mw)) as zero_percent,
  percent_of(how_many(mw > 0), count(mw)) as import_percent,
  percent_of(how_many(mw > 0 and mw <= 200), count(mw)) as import_up_to_200_percent,
  percent_of(how_many(mw > 200), count(mw)) as import_over_200_percent
from (select area, limit_source, case when is_imposed then limit_mw end as mw from upward_limits)
group by area
