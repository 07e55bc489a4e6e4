counts:
  cases: Cases that were not solved for this reason.
