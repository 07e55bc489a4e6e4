reads:
  invalid_tests: by area, month where this.reason = coalesce(reason, this.reason)
columns:
  reason: Why they are invalid.
