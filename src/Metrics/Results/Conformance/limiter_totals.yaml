counts:
  disagreements: Infeasible intervals in which one limiter triggers and the other does not.
  original_total: Decided intervals in which the original limiter triggers.
  enhanced_total: Decided intervals in which the enhanced limiter triggers.
  decided: Infeasible intervals in which both results are known.
  area_count: Areas with a decided interval.
