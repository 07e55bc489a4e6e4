counts:
  infeasible_intervals: Intervals in which the power balance was relaxed.
  both_trigger: Infeasible intervals in which both limiters trigger.
  original_only: Infeasible intervals in which only the original limiter triggers.
  enhanced_only: Infeasible intervals in which only the enhanced limiter triggers.
  neither: Infeasible intervals in which neither limiter triggers.
  undecided: Infeasible intervals in which either result is unknown.
  triggers_in_force: Triggers of the limiter that was in force on the day.
  disagreements: Infeasible intervals in which one limiter triggers and the other does not.
  original_total: Decided intervals in which the original limiter triggers.
  enhanced_total: Decided intervals in which the enhanced limiter triggers.
  decided: Infeasible intervals in which both results are known.
  area_count: Areas with a decided interval.
