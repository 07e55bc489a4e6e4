like: assistance_by_month
reads:
  assisted_five_minutes: &years >
    where trade_date >= first_day or trade_date between year_before_first_day and year_before_last_day
  assisted_days: *years
columns:
  year_before_cost: The estimated charge on the same dates a year before.
  is_handful: Whether leaving out five episodes or fewer would undo the change in cost.
  is_partial: Whether less than 99% of either year's opted-in intervals have a result of an upward test.
  omits_leap_day: Whether one of the two years had a February 29, which is left out.
counts:
  days_opted_in: Opted-in trade dates, summed over areas.
  year_before_days: Opted-in trade dates a year before, summed over areas.
  deciding_episodes: The fewest episodes of the costlier year without which it would not be costlier.
