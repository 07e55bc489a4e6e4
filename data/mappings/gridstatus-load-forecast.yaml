# The load forecast frames of gridstatus. They have no market column: the interval's length tells.
evidence: reported
table: forecasts
recognise: { with: [TAC Area Name, Load Forecast, Interval Start, Interval End] }
pass_over:
  - where: { (minutes): 60 }
    because: an hourly forecast, which is day-ahead
  - where: { TAC Area Name: [PGE-TAC, SCE-TAC, SDGE-TAC, VEA-TAC, MWD-TAC, "BANC?*", "WALC?*"] }
    because: a part of an area that is also given whole
columns:
  area:
    from: TAC Area Name
    translate: { CA ISO-TAC: CISO, PACE-TAC: PACE, PACW-TAC: PACW, NEVP-TAC: NEVP }
  source: { from: (minutes), translate: { 5: RTD, 15: FMM } }
  interval_start: Interval Start
  interval_end: Interval End
  load_mw: Load Forecast
