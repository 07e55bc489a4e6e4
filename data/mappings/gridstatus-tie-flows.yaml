# The tie flow frames of gridstatus. MW is the net export of From BAA.
extends: caiso-areas
evidence: reported
table: markets
recognise: { with: [Tie Name, From BAA, To BAA, Market, MW], without: DIRECTION }
fallback: true
sum: { over: [Tie Name, To BAA] }
columns:
  area: From BAA
  market: { from: Market, translate: { REAL_TIME_5_MIN: RTD, REAL_TIME_15_MIN: FMM } }
  interval_start: Interval Start
  interval_end: Interval End
  transfer_mw: { from: MW, scale: -1 }
