reads:
  recomputed_tests: same
  rse_tests: same
  excluded_tests: same
  exclusions: by area where this.failed
  others: none
