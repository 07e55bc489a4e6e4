title: >-
  Late in the hour, the test looks about twice as far ahead as the errors that size it
caption: Time from a forecast to the five-minute runs that it is compared with
note: >-
  The market's timetable, not a measurement. Labels give the horizon in minutes. The test keeps the forecasts of its run
  55 minutes before the hour, and each five-minute run starts 7.5 minutes before its interval.
query: from forecast_horizons order by forecast
chart:
  horizontal: true
  x: {column: forecast}
  y: {title: Minutes from the start of the hour, max: 70}
  layers:
    - {mark: range, low: made_minutes, high: first_run_minutes, name: From the forecast, color: silver}
    - {mark: range, low: first_run_minutes, high: last_run_minutes, name: First to third five-minute run, color: RTD,
      label: horizon}
