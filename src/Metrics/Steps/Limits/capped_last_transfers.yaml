# A limit may depend on those before it, back to the start of a run of failures under opt-in.
reads:
  failure_transfers: >
    by area where direction = 'up' and (area, this.interval_start, interval_start) in (
    with recursive chain (area, origin, link, earlier) as (
    select area, interval_start, interval_start, last_start from failure_transfers where direction = 'up'
    union select chain.area, origin, failure.interval_start, failure.last_start
    from chain join failure_transfers as failure on failure.area = chain.area and failure.interval_start = earlier
    where failure.direction = 'up' and failure.opted_in)
    select area, origin, link from chain)
