# PRC_INTVL_LMP: five-minute prices. An area's is that of its load aggregation point, which the ISO's area lacks.
extends: oasis
evidence: reported
table: markets
recognise: { reports: PRC_INTVL_LMP, with: [LMP_TYPE, NODE, RTM] }
aliases:
  NODE: [NODE, NODE_ID, RESOURCE_NAME]
  LMP_TYPE: [LMP_TYPE, DATA_ITEM, XML_DATA_ITEM]
  PRC: [PRC, MW, VALUE]
keep: { LMP_TYPE: [LMP, LMP_PRC], NODE: "ELAP_*-APND" }
columns:
  area: { from: NODE, extract: "ELAP_*-APND" }
  market: { from: (minutes), translate: { 5: RTD, 15: FMM } }
  interval_start: INTERVAL_START_GMT
  interval_end: INTERVAL_END_GMT
  price: PRC
