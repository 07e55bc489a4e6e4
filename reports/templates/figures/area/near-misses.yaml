title: >-
  {% assign peak = metrics.near_miss_peaks.first %}{% if metrics.near_miss_peaks.size == 1 %}Near misses peaked in hour
  ending {{ peak.hour_ending | number }}{% else %}No hour had more than
  {{ peak.peak_hour_count | count: 'near miss', 'near misses' }}{% endif %}
caption: Near misses by hour, {{ period.label }}
empty: The area had no near miss.
query: |
  select hour_ending, capitalised(test) || ', ' || direction as test_name, near_miss_count
  from near_misses semi join requested_area using (area)
  qualify max(near_miss_count) over (partition by test, direction) > 0
  order by direction desc, test desc, hour_ending
chart:
  height: compact
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: Near misses}
  layers:
    - mark: bar
      y: near_miss_count
      series: test_name
