reads:
  final_failures: where test = 'flexibility' and direction = 'up' and in_usual_period(interval_start)
  markets: where market = 'FMM' and in_usual_period(interval_start + interval 15 minute)
columns:
  average_conformance_mw: The mean FMM conformance just before the hours of the upward flexibility failures.
  is_common: Whether at least half of the upward flexibility failures followed conformance of at least their shortfall.
  usual_conformance_mw: The mean FMM conformance just before the same hours of the day without such a failure.
counts:
  failures: Upward flexibility failures whose shortfall, and the conformance before their hour, are known.
  outweighed: Upward flexibility failures that followed conformance of at least their shortfall.
