-- Imposed import limits by position and size in MW. A limit below zero obliges the area to keep exporting.
-- keys: area
select
  area,
  count(*) as intervals,
  how_many(limit_mw < -200) as export_over_200,
  how_many(limit_mw >= -200 and limit_mw < 0) as export_up_to_200,
  how_many(limit_mw = 0) as zero,
  how_many(limit_mw > 0 and limit_mw <= 200) as import_up_to_200,
  how_many(limit_mw > 200) as import_over_200,
  avg(limit_mw) as average_mw,
  percent_of(export_over_200, intervals) as export_over_200_percent,
  percent_of(export_up_to_200, intervals) as export_up_to_200_percent,
  percent_of(zero, intervals) as zero_percent,
  percent_of(import_up_to_200, intervals) as import_up_to_200_percent,
  percent_of(import_over_200, intervals) as import_over_200_percent,
  percent_of(export_over_200 + export_up_to_200, intervals) as export_percent,
  percent_of(import_up_to_200 + import_over_200, intervals) as import_percent
from upward_limits
where is_imposed
group by area
