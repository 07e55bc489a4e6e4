-- How many shortfalls have each sign, among failures and among tests whose outcome only the shortfall tells.
-- table: rse_tests
select series, day, area, test, direction,
  count(*) filter (failed and shortfall_mw > 0) as positive_failures,
  count(*) filter (failed and shortfall_mw < 0) as negative_failures,
  count(*) filter (failed is null and shortfall_mw > 0) as positive_unjudged,
  count(*) filter (failed is null and shortfall_mw < 0
    and coalesce(abs(requirement_mw - available_mw - shortfall_mw) > 0.5, true)) as negative_unjudged
from changed where shortfall_mw <> 0 and failed is not false
group by all
