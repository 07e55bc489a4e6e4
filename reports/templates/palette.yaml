# Series without a color take these in order. The first fourteen stay apart for color-blind readers, and alternate dark
# and light so that neighbors stay apart in grayscale too. The rest let each recurring thing have a color to itself.
colors:
  blue: "#1F5C99"
  orange: "#E69F00"
  teal: "#148670"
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
  indigo: "#3D2E8C"
  rose: "#D9667F"
  wine: "#7D1D4E"
  cyan: "#2FA8CC"
  green: "#2B6E2F"
  lavender: "#A99BDB"
  olive: "#9A9A2E"
  yellow: "#F5DC4B"
  slate: "#5B7F95"
  peach: "#F2B591"
  lime: "#BBD977"
  violet: "#CC88E2"
  umber: "#5E4630"
  ice: "#B5E3F0"
  tan: "#DCC7AE"
  sage: "#A9CFA0"
  blush: "#EBB9A6"

# A color means one thing in every figure. Names ignore case, and punctuation counts as a space.
series:
  # The tests. A downward test has the pale form of its upward color.
  blue: [capacity, upward capacity]
  sky: [downward capacity, capacity down]
  orange: [flexibility, upward flexibility]
  sand: [downward flexibility, flexibility down]
  purple: [both]
  red: [failed, failure, failures, shortfall, cost]
  blush: [undersupply]
  # The markets, and what operators add to them.
  indigo: [HASP]
  violet: [FMM]
  teal: [RTD]
  wine: [conformance]
  # Flows.
  cyan: [import, imports, net imports]
  brown: [export, exports]
  # Methods for uncertainty.
  green: [mosaic]
  sage: [uncertainty]
  lavender: [histogram]
  olive: [calibrated]
  # Supply and demand.
  yellow: [solar]
  mint: [wind]
  slate: [hydro, pump load]
  peach: [gas]
  lime: [biomass, geothermal]
  rose: [battery, storage]
  umber: [coal]
  pink: [nuclear]
  # These three name no thing: they are for the main series of a figure, a second one, and the background.
  navy: [total, up, upward, T-40, enhanced, high priority, high, PT, DAM, day-ahead]
  grey: [down, downward, T-55, original, low priority, low, LPT, economic, demand response]
  silver: [other, unknown, losses, T-75, self-schedule]
  black: [requirement, limit, net, RSE]
