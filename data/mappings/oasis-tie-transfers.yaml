# ENE_EIM_TRANSFER_TIE: flows by tie. Both neighbours report each flow, so an area counts only its own rows.
extends: oasis
evidence: reported
table: markets
recognise: { reports: ENE_EIM_TRANSFER_TIE, with: [TIE_NAME, DIRECTION, FROM_BAA, TO_BAA] }
fallback: true
sum: { over: [TIE_NAME, TO_BAA] }
columns:
  area: FROM_BAA
  market: MKT_TYPE
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  transfer_mw:
    - { from: VALUE, where: { DIRECTION: [I, IMPORT] } }
    - { from: VALUE, where: { DIRECTION: [E, EXPORT] }, scale: -1 }
