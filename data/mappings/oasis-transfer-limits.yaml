# ENE_EIM_TRANSFER_LIMITS: limits on an area's net transfer, with rows only while one is imposed. An export is
# positive, so IMPORT -300 allows 300 MW of net imports, and IMPORT 77 demands 77 MW of net exports.
extends: oasis-markets
evidence: rows
recognise: { reports: ENE_EIM_TRANSFER_LIMITS, with: [BAA_GRP_ID, LIMIT_TYPE] }
pass_over:
  - where: { EIM_XFER_MW: "" }
    because: no limit is given
columns:
  import_limit_mw: { from: EIM_XFER_MW, where: { LIMIT_TYPE: IMPORT }, scale: -1 }
  export_limit_mw: { from: EIM_XFER_MW, where: { LIMIT_TYPE: EXPORT } }
