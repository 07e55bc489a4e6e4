columns:
  flexibility_only_percent: The share of failed intervals that failed the flexibility test alone.
  capacity_only_percent: The share of failed intervals that failed the capacity test alone.
  both_percent: The share of failed intervals that failed both tests.
counts:
  intervals: Intervals that failed either test.
