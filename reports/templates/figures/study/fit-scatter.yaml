title: >-
  {% assign worst = metrics.rerun_fit | where: 'quantity', 'net transfer' | sort: 'mean_absolute_error_mw' | last %}
  The model misses {{ worst.market }}'s transfer by {{ worst.mean_absolute_error_mw | mw }} on average
caption: "Net transfers in the benchmark run against those reported, {{ focus.area_name }}"
note: On the diagonal, the model reproduces the market.
empty: The data reports no transfers for these cases.
query: |
  select market, interval_start, reported_transfer_mw as reported_mw, transfer_mw as benchmark_mw
  from rerun_benchmark where reported_transfer_mw is not null order by market_order(market), interval_start
chart:
  height: compact
  x: {column: reported_mw, type: number, title: Reported (MW)}
  y: {title: Benchmark run (MW)}
  panels: {column: market}
  layers:
    - {mark: scatter, y: benchmark_mw, series: market}
    - {mark: diagonal}
