-- Over a day, a load forecast misses RTD by more than 10 MW on average, and by under a third of that once it is moved
-- by an hour.
select 'forecasts' as table_name, series, day, 'load_mw' as column_name
from store.forecast_errors where hour_count >= 16 and error_mw > 10 and shifted_error_mw < error_mw / 3;

select *, 'The series seems to lie an hour off the RTD forecast. One of the two may be in another zone.' as why
from suspected
