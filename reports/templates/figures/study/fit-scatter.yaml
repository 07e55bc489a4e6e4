caption: "Net transfers in the benchmark run against those reported, {{ focus.area_name }}"
note: On the diagonal, the model reproduces the market.
empty: The data reports no transfers for these cases.
query: |
  select market, interval_start, reported_mw, benchmark_mw
  from rerun_transfers order by market_order(market), interval_start
chart:
  x: {column: reported_mw, type: number, title: Reported (MW)}
  y: {title: Benchmark run (MW)}
  panels: {column: market}
  layers:
    - {mark: scatter, y: benchmark_mw, series: market}
    - {mark: diagonal}
