# Hues that stay apart for colour-blind readers. Series without a colour take them in this order, which alternates
# dark and light so that neighbours also stay apart in greyscale.
colors:
  blue: "#1F5C99"
  orange: "#E69F00"
  teal: "#1A9E84"
  sky: "#8CC4E8"
  red: "#B8430F"
  sand: "#E3D18A"
  purple: "#7A4B94"
  silver: "#C3C8CE"
  navy: "#14304F"
  pink: "#DB9BBF"
  brown: "#A8835C"
  mint: "#93D1BC"
  grey: "#737B85"
  black: "#1C2128"

# The same thing has the same colour in every figure. Names ignore case, and an underscore counts as a space.
series:
  navy: [DAM, day-ahead, coal, total]
  blue: [HASP, up, upward, capacity, mosaic, import, imports, T-40, enhanced, high priority, high, PT]
  orange: [FMM, down, downward, flexibility, histogram, export, exports, T-55, original, low priority, low, LPT]
  teal: [RTD, calibrated, wind, economic]
  sky: [T-75, hydro, pump load, self-schedule]
  red: [conformance, shortfall, failed, geothermal]
  sand: [losses, solar]
  purple: [RSE, both, battery, storage]
  silver: [other, unknown]
  pink: [nuclear]
  brown: [gas]
  mint: [biomass, demand response]
  black: [requirement, limit, net]
