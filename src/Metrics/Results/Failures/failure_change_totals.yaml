counts:
  changed_rates: Failure rates, each of one area, test and direction, that differ from a year before.
  handful_rates: Those whose change would be undone by leaving out five episodes or fewer.
