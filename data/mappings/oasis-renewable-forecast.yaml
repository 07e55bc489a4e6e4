# SLD_REN_FCST: each market's wind and solar forecast. HASP rows are hourly.
extends: oasis
evidence: seen
table: forecasts
recognise: { reports: SLD_REN_FCST, with: [TRADING_HUB, RENEWABLE_TYPE] }
aliases:
  TRADING_HUB: [TRADING_HUB, RESOURCE_NAME]
  # XML names the item in every row, but the market only in a header.
  MARKET_RUN_ID: [DATA_ITEM, MARKET_RUN_ID, MKT_TYPE]
pass_over:
  - where: { MARKET_RUN_ID: [DAM, RENEW_FCST_DA_MW] }
    because: a day-ahead forecast, not a real-time one
  - where: { MARKET_RUN_ID: [ACTUAL, RENEW_FCST_ACT_MW] }
    because: actual generation, not a forecast
sum: { over: TRADING_HUB, parts: [NP15, SP15, ZP26] }
columns:
  area:
    from: TRADING_HUB
    translate: { NP15: CISO, SP15: CISO, ZP26: CISO }
  source:
    from: MARKET_RUN_ID
    translate: { RENEW_FCST_HASP_MW: HASP, RENEW_FCST_15MIN_MW: FMM, RENEW_FCST_5MIN_MW: RTD }
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  solar_mw: { from: VALUE, where: { RENEWABLE_TYPE: Solar } }
  wind_mw: { from: VALUE, where: { RENEWABLE_TYPE: Wind } }
