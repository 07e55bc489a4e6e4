# The renewable forecast frames of gridstatus. The interval's length tells the market, and for hourly rows the
# publish time tells HASP from day-ahead. The row for all of CAISO counts only where the file gives no hub.
extends: caiso-areas
evidence: reported
table: forecasts
recognise: { with: [Location, Solar, Wind, Interval Start, Interval End] }
pass_over:
  - where: { (minutes): 60, (horizon): day-ahead }
    because: a day-ahead forecast, not a real-time one
  - where: { (minutes): 60, (horizon): unknown }
    because: hourly with no publish time, so it may be actual generation
sum: { over: Location, parts: [NP15, SP15, ZP26] }
columns:
  area: { from: Location, translate: { NP15: CISO, SP15: CISO, ZP26: CISO, CAISO: CISO } }
  source: { from: (minutes), translate: { 5: RTD, 15: FMM, 60: HASP } }
  interval_start: Interval Start
  interval_end: Interval End
  published: Publish Time
  solar_mw: Solar
  wind_mw: Wind
