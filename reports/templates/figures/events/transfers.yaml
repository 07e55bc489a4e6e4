caption: "Net imports and their limit, {{ focus.area_name }}, {{ day | day }}"
note: >-
  {% if has.assistance %}Under an opt-in to assistance, the limit is the one that would otherwise have applied.
  {% endif %}
empty: The data holds no transfer other than zero for this day.
query: |
  select interval_start, fmm_transfer_mw, rtd_transfer_mw, limit_mw
  from event_transfers where trade_date = $day::date
  qualify bool_or(fmm_transfer_mw <> 0 or rtd_transfer_mw <> 0 or limit_mw is not null) over ()
  order by interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - {mark: step, y: {fmm_transfer_mw: FMM, rtd_transfer_mw: RTD}}
    - {mark: point, y: limit_mw, name: Limit after a failure, color: red}
