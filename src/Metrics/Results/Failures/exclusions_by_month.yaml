columns:
  reason: Why they are invalid.
