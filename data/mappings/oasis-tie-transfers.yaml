# ENE_EIM_TRANSFER_TIE: flows by tie. Both neighbours report each flow, so an area counts only its own rows.
extends: oasis-markets
evidence: rows
recognise:
  reports: ENE_EIM_TRANSFER_TIE
  with: [TIE_NAME, DIRECTION, FROM_BAA, TO_BAA]
  without: ENE_EIM_TRANSFER_LIMITS_TIE
fallback: true
# A tie has a row for each direction, zeros too, so a total needs both.
sum: { over: [TIE_NAME, TO_BAA, DIRECTION] }
columns:
  area: FROM_BAA
  transfer_mw:
    - { from: VALUE, where: { DIRECTION: [I, IMPORT] } }
    - { from: VALUE, where: { DIRECTION: [E, EXPORT] }, scale: -1 }
