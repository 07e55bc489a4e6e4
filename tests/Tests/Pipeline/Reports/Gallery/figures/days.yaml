caption: Days of 23, 24 and 25 hours, with a gap at 10:00
query: |
  with steps as (
    select day, unnest(range(day_start(day), day_start(day + 1), interval 15 minute)) as at_utc
    from (values (date '2025-03-09'), (date '2025-03-10'), (date '2025-11-02'), (date '2025-11-03')) as days (day))
  select day, at_utc, round(600 * sin(epoch(at_utc) / 9000)) as gas, round(300 * cos(epoch(at_utc) / 5000)) as hydro,
    gas + hydro as net, 1000 + hour(at_utc) % 3 * 100 as limit_mw
  from steps where hour(pacific_clock(at_utc)) <> 10 order by at_utc
chart:
  x: {column: at_utc, type: time}
  y: {title: MW}
  panels: {column: day}
  layers:
    - {mark: bar, y: {gas: Gas, hydro: Hydro}}
    - {mark: step, y: net, name: Net}
    - {mark: step, y: limit_mw, name: Limit, dash: true}
