counts:
  changed_rates: Failure rates, each of one area, test and direction, that moved by 0.005 points or more in a year.
  handful_rates: Those whose change would be undone by leaving out five episodes or fewer.
