reads:
  markets: where market = 'RTD' and area in (select area from focus_area)
