-- An `RSE` or `ADVISORY` forecast of load or wind equals RTD on every hour of a day, as when an archive overwrites
-- forecasts with what happened.
-- severity: question
select 'forecasts' as table_name, series, day, column_name
from store.forecast_errors, unnest(['load_mw', 'wind_mw']) as quantities (column_name)
where source in ('RSE', 'ADVISORY') and if(column_name = 'load_mw', load_is_outcome, wind_is_outcome);

select *,
  'The forecast equals its outcome in RTD all day, so its errors would be 0 and uncertainty too small. Remove those '
    || 'days, or export them again.' as why
from suspected
