# Argument: by, year (FMM and RTD) or hour (RTD).
title: >-
  {% if by == 'hour' %}{% assign widest = metrics.transfer_gaps | sort: 'gap_mw' | last %}The mean gap between plan
  and delivery reached {{ widest.gap_mw | mw }} in hours ending {{ widest.hour_ending | number }} to
  {{ widest.last_hour_ending | number }}
  {% else %}{% assign row = metrics.transfer_agreement | sort: 'market' | last %}{% if row %}In the period,
  {{ row.market }}'s net import averaged {{ row.average_change_mw | abs | mw }}
  {% if row.average_change_mw < 0 %}below{% else %}above{% endif %} the hour-ahead plan{% endif %}{% endif %}
caption: >-
  Net transfers in {% if by == 'year' %}FMM and RTD{% else %}RTD{% endif %} against HASP, by {{ by }},
  {{ focus.area_name }}
note: >-
  Below the diagonal, the later market imported less or exported more than HASP had planned.
  {% if by == 'year' %}A year has only its months of the trend.{% else %}The figure covers the period.{% endif %}
empty: No interval has a transfer in both markets.
query: |
  select
    if($by = 'year', market || ', ' || part, 'Hours ending ' || part || ' to ' || last_hour_ending) as panel,
    hasp_bin_mw, later_bin_mw, intervals
  from hasp_transfer_scatter
  where grouped_by = $by
  order by part, market, hasp_bin_mw, later_bin_mw
chart:
  x: {column: hasp_bin_mw, type: number, title: HASP (MW)}
  y: {title: Later market (MW)}
  panels: {column: panel}
  layers:
    - {mark: scatter, y: later_bin_mw, count: intervals, color: navy}
    - {mark: diagonal}
