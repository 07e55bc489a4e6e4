reads:
  final_failures: where trade_date >= first_day or trade_date between year_before_first_day and year_before_last_day
columns:
  is_handful: Whether leaving out five episodes or fewer would undo the change.
counts:
  deciding_episodes: The fewest episodes of the higher year without which it would not be higher.
