reads:
  assistance: same
  assisted_five_minutes: where in_period(interval_start)
columns:
  cost_low: The least that the intervals which can be priced may have cost. [$]
  cost_high: The most that they may have cost. [$]
  lacks_credit: Whether a credit that is not given could lower the cost.
  assumes_cap: Whether some of the cost is at the default bid cap, since none is given.
  known_added_mwh: The energy imported above the lifted limit, in the intervals that have data.
  is_added_whole: Whether that covers every interval.
  first_unpriced: The start of the first five minutes that cannot be priced.
  first_missing: What the data lacks there.
  idle_cost: The estimated surcharge in the intervals that are known to have had no added imports.
  claim: What can be said of the cost, which is exact, at least, at most, range or unknown.
  is_offered: Whether the programme existed on some day of the period.
counts:
  area_count: Areas that had opted in on some day of the period.
  unpriced_five_minutes: Five-minute intervals of the failures that lack a shortfall or a transfer.
  idle_five_minutes: Five-minute intervals that are known to have had a surcharge and no added imports.
