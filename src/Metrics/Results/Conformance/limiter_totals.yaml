counts:
  disagreements: Infeasible intervals in which one limiter triggers and the other does not.
