-- Days on which a test has both verdicts, and each verdict is the opposite of what its shortfall says.
-- table: rse_tests
select concat_ws(' ', area, run, test, direction) as series, day
from changed where failed is not null and shortfall_mw is not null
group by area, run, test, direction, day
having bool_and(failed = (shortfall_mw <= 0)) and bool_or(failed) and not bool_and(failed)
