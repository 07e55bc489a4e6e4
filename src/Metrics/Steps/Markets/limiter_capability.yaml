# The carry reaches back to the last feasible interval.
reads:
  infeasible_intervals: >
    by area, market where (area, market, this.interval_start, interval_start) in (
    with recursive chain (area, market, origin, link, earlier) as (
    select area, market, interval_start, interval_start, earlier_start from infeasible_intervals
    union select chain.area, chain.market, origin, other.interval_start, other.earlier_start
    from chain join infeasible_intervals as other
    on other.area = chain.area and other.market = chain.market and other.interval_start = earlier)
    select area, market, origin, link from chain)
