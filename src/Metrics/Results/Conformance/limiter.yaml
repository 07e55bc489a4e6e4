columns:
  infeasibility_mw: The power balance relaxation. Positive is undersupply.
  conformance_mw: The load conformance. Positive raises demand.
  capability_mw: The enhanced limiter's change in infeasibility minus change in conformance, plus its carry.
  original_triggers: Whether the original limiter triggers.
  enhanced_triggers: Whether the enhanced limiter triggers.
