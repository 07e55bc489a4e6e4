caption: Episodes, worst first, {{ period.label }}
note: >-
  Times are Pacific. Episodes are ranked by their total shortfall.
  {% assign known = rows | map: 'warned' | compact %}
  {% if known.size > 0 %}Warned tells whether the advisory run, 55 minutes before the hour, had failed too.{% endif %}
empty: The area had no episode.
query: |
  select strftime(pacific_clock(episode_start), '%b %-d, %H:%M') as began,
    strftime(pacific_clock(episode_end), '%H:%M') as ended, minutes,
    case when capacity_intervals = 0 then 'Flexibility' when flexibility_intervals = 0 then 'Capacity' else 'Both' end
      || ', ' || direction as test_name,
    worst_shortfall_mw, shortfall_mwh, capitalised(cause) as cause,
    case warned_intervals when 0 then 'No' when intervals then 'Yes' else if(warned_intervals > 0, 'In part', null) end
      as warned
  from failure_episodes
  join episode_details using (area, direction, episode_start)
  left join cause_terms using (term)
  semi join requested_area using (area)
  order by severity_rank
table:
  limit: 25
  hide_empty: true
  columns:
    - {column: began, title: Began}
    - {column: ended, title: Ended}
    - {column: minutes, title: Minutes}
    - {column: test_name, title: Test}
    - {column: worst_shortfall_mw, title: Worst, unit: MW, group: Shortfall, unknown: unknown}
    - {column: shortfall_mwh, title: Total, unit: MWh, group: Shortfall, unknown: unknown}
    - {column: cause, title: Main cause, unknown: Unexplained}
    - {column: warned, title: Warned, unknown: Unknown}
