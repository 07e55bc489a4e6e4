# How CAISO writes areas, in every OASIS report and gridstatus frame. It names no table, so it is only extended.
# A code that is translated is an area. So is any other that is neither a group nor a part.
area_codes:
  translate: { ISO: CISO, CAISO: CISO, CA ISO-TAC: CISO, PACE-TAC: PACE, PACW-TAC: PACW, NEVP-TAC: NEVP }
  groups: ["*_*", "*+*", ALL, TOTAL, SYSTEM, "EIM*", "WEIM*", "*EDAM*", "*POOL*", "*GROUP*", "*AREA*"]
  parts: ["*-TAC", "BANC?*", "WALC?*"]
