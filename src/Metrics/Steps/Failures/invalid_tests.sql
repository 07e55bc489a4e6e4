-- Each failure of a final (T-40) test that is marked invalid or is excluded. Only an exclusion gives a reason.
select area, interval_start, test, direction, shortfall_mw, reason, excluded.area is not null as is_listed
from possible_failures
left join excluded_tests as excluded using (area, interval_start, test, direction)
where invalid
