# The load forecast frames of gridstatus. They have no market column: the interval's length tells.
extends: caiso-areas
evidence: reported
table: forecasts
recognise: { with: [TAC Area Name, Load Forecast, Interval Start, Interval End] }
pass_over:
  - where: { (minutes): 60 }
    because: an hourly forecast, which is day-ahead
columns:
  area: TAC Area Name
  source: { from: (minutes), translate: { 5: RTD, 15: FMM } }
  interval_start: Interval Start
  interval_end: Interval End
  load_mw: Load Forecast
