-- The most by which upward FMM conformance can have raised the import limits after failures: an upper bound, which
-- takes all of it to have been met by imports. A limit's raise is the lesser of its room above the base transfer and
-- the largest conformance in an interval whose transfer set it, or set an earlier limit of the same run of failures.
-- Limits that are published, unknown or above the import capacity are left out, as are those with no known raise.
-- keys: area
select
  coalesce(area, 'all') as area,
  count(*) as limits,
  how_many(raise_mw > 0) as raised_limits,
  avg(raise_mw) filter (raise_mw > 0) as average_raise_mw,
  exact(median(raise_mw::double) filter (raise_mw > 0)) as median_raise_mw,
  max(raise_mw) filter (raise_mw > 0) as max_raise_mw
from limit_raises
where raise_mw is not null
group by rollup (area)
