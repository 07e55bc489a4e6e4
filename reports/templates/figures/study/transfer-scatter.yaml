# Argument: by, year (FMM and RTD) or hour (RTD).
caption: "Net transfers in {% if by == 'year' %}FMM and RTD{% else %}RTD{% endif %} against HASP, by {{ by }}, {{ focus.area_name }}"
note: Below the diagonal, the later market imported less or exported more than HASP had planned.
empty: No interval has a transfer in both markets.
query: |
  with cell as (
    select bin_width(max(greatest(hasp_mw, later_mw)) - min(least(hasp_mw, later_mw)), 60) as width_mw from transfer_pairs
  ),
  grouped as (
    select *, if($by = 'year', year, (hour_ending - 1) // 4 * 4 + 1) as part from transfer_pairs where $by = 'year' or market = 'RTD'
  )
  select
    if($by = 'year', market || ', ' || part, 'Hours ending ' || part || ' to ' || (part + 3)) as panel,
    round(hasp_mw / width_mw) * width_mw as hasp_bin_mw,
    round(later_mw / width_mw) * width_mw as later_bin_mw,
    count(*) as intervals
  from grouped, cell
  group by part, market, hasp_bin_mw, later_bin_mw
  order by part, market, hasp_bin_mw, later_bin_mw
chart:
  x: {column: hasp_bin_mw, type: number, title: HASP (MW)}
  y: {title: Later market (MW)}
  panels: {column: panel}
  layers:
    - {mark: scatter, y: later_bin_mw, count: intervals}
    - {mark: diagonal}
