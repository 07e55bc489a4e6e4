# ENE_EIM_TRANSFER: each area's net transfer. OASIS counts an export as positive.
extends: oasis-markets
evidence: spec
recognise: { reports: ENE_EIM_TRANSFER, with: [BAA_GRP_ID, EIM_XFER_MW], without: [LIMIT_TYPE, TIE_NAME, DIRECTION] }
columns:
  transfer_mw: { from: EIM_XFER_MW, scale: -1 }
