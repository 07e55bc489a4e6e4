# Argument: market.
title: >-
  {% assign swept = metrics.sweep_summary | where: 'market', market | sort: 'peak_load_mw' | last %}In the model,
  {{ swept.conformance_mw | signed_mw }} of conformance moved the transfer by {{ swept.transfer_change_mw | signed_mw }}
  on
  {{ swept.trade_date | day }}
caption: "Net transfer as {{ market }} conformance is applied in steps of 10%, {{ focus.area_name }}"
note: Each case has the most conformance of its day.
empty: "No solved {{ market }} case had any conformance."
query: |
  select
    hour_title(trade_date, hour_ending) || if(is_light, ' (light load)', '') as panel,
    'Interval ' || interval_of_hour as series,
    conformance_percent, conformance_mw, transfer_mw, price_per_mwh
  from conformance_sweep join swept_intervals using (market, interval_start) join calendar using (interval_start)
  where market = $market
  order by interval_start, conformance_percent
chart:
  height: compact
  x: {column: conformance_percent, type: number, title: Conformance applied (%)}
  y: {title: Net transfer (MW)}
  panels: {column: panel}
  layers:
    - {mark: line, y: transfer_mw, series: series, markers: true,
       color: {Interval 1: "{{ market }} 160%", Interval 2: "{{ market }} 100%", Interval 3: "{{ market }} 68%",
         Interval 4: "{{ market }} 40%"}}
