-- Reported tests of every run, by whether the recomputation agrees.
-- keys: area, test, direction
select
  area,
  test,
  direction,
  count(*) as reported_tests,
  how_many(finding = 'agreed') as agreed,
  how_many(finding = 'invalid_failure') as invalid_failure,
  how_many(finding = 'reported_only') as reported_only,
  how_many(finding = 'recomputed_only') as recomputed_only,
  how_many(finding = 'other_shortfall') as other_shortfall,
  how_many(finding = 'not_recomputed') as not_recomputed
from compared_tests
group by all
