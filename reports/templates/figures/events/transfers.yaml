title: >-
  {% assign event = metrics.event_day_facts | where: 'trade_date', day | first %}
  {% if event.failed_import_mw < 0 %}The area was exporting throughout its failures
  {% elsif event.failed_import_mw %}While the area was failing, its fifteen-minute imports never went above
  {{ event.failed_import_mw | mw }}{% elsif event.peak_import_mw > 0 %}Fifteen-minute imports peaked at
  {{ event.peak_import_mw | mw }}{% endif %}
caption: "Net imports, failed tests and the import limit, {{ focus.area_name }}, {{ day | day }}"
note: >-
  {% assign limited = rows | map: 'limit_mw' | compact %}{% if limited.size > 0 and has.assistance %}Under an opt-in to
  assistance, the limit is the one that would otherwise have applied.{% endif %}
empty: The data holds no transfer other than zero for this day.
query: |
  select interval_start, fmm_transfer_mw, rtd_transfer_mw, limit_mw, failed_test, failed_test is not null as has_failed
  from event_transfers where trade_date = $day::date
  qualify bool_or(fmm_transfer_mw <> 0 or rtd_transfer_mw <> 0 or limit_mw is not null) over ()
  order by interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - {mark: shade, x: interval_start, minutes: 5, name: Failed an upward test, where: {has_failed: true}}
    - {mark: step, y: {fmm_transfer_mw: FMM, rtd_transfer_mw: RTD}}
    - {mark: step, y: limit_mw, minutes: 5, name: Import limit, color: limit}
