columns:
  least_margin_mw: The least capability to spare in any pass.
counts:
  passes: Passed tests with a known requirement and capability.
  near_miss_count: Passed tests that needed more than nine tenths of the capability.
