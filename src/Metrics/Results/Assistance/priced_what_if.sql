-- assistance_what_if over the failed intervals in which every five minutes can be priced. If some cannot, it is a lower
-- bound.
-- keys: area
with quarters as (
  select
    area, quarter_hour(interval_start) as quarter_start,
    whole_sum(low_per_hour) as low, whole_sum(high_per_hour) as high,
    bool_or(lacks_credit) as is_credit_open, bool_or(not has_cap and high_per_hour > 0) as is_cap_assumed,
    bool_or(highest_cap > bid_cap and high_per_hour > 0) as is_cap_passed
  from unassisted_five_minutes
  group by all
)
select
  area, count(*) as priced_intervals, sum(low) / 12 as surcharge_low, sum(high) / 12 as surcharge_high,
  bool_or(is_credit_open) as lacks_credit, bool_or(is_cap_assumed) as assumes_cap, bool_or(is_cap_passed) as passes_cap
from quarters
where low + high is not null
group by area
