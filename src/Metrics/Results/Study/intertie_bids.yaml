columns:
  kind: Import or export.
  price_band: The range of an economic bid's price.
  band_order: The band's place, from the lowest price. [position]
  offered_mw: The volume offered.
  cleared_mw: The volume that cleared.
