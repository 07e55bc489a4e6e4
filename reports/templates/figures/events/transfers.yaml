caption: "Net imports, failed tests and the import limit, {{ focus.area_name }}, {{ day | day }}"
note: >-
  {% assign failed = rows | map: 'failure' | compact %}{% if failed.size > 0 %}A dot marks the limit after a failure, or
  zero where no limit is known to have applied.{% if has.assistance %} Under an opt-in to assistance, it is the limit
  that would otherwise have applied.{% endif %}{% endif %}
empty: The data holds no transfer other than zero for this day.
query: |
  select interval_start, fmm_transfer_mw, rtd_transfer_mw, limit_mw,
    case failed_test when 'both' then 'Both tests' else capitalised(failed_test) end || ' failed'
      || if(limit_mw is null, ', no limit', '') as failure,
    failed_test is not null as has_failed,
    case when has_failed then coalesce(limit_mw, 0) end as marked_mw
  from event_transfers where trade_date = $day::date
  qualify bool_or(fmm_transfer_mw <> 0 or rtd_transfer_mw <> 0 or limit_mw is not null) over ()
  order by interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - {mark: step, y: {fmm_transfer_mw: FMM, rtd_transfer_mw: RTD}}
    - mark: point
      y: marked_mw
      series: failure
      where: {has_failed: true}
      color: {Capacity failed: blue, Flexibility failed: red, Both tests failed: black,
        "Capacity failed, no limit": sky, "Flexibility failed, no limit": pink, "Both tests failed, no limit": grey}
