# Argument: show, test or transfer.
caption: >-
  {% if show == 'test' %}Requirement and capability{% else %}Net imports and their limit{% endif %}, from an hour before
  to an hour after
note: >-
  {% if show == 'test' %}The test fails where the requirement is above the capability: for flexibility, by more
  than the tolerance.
  {% else %}Imports are those of the fifteen-minute market. After a downward failure the limit is a floor.{% endif %}
empty: The data holds no such values for these episodes.
query: |
  with amounts as (
    from episode_close_ups join episode_details using (area, direction, episode_start)
    semi join requested_area using (area)
  )
  select
    strftime(pacific_clock(episode_start), '%b %-d, %H:%M') || ': ' || worst_test || ' ' || direction as episode,
    interval_start, series, mw
  from amounts, (
    values ('test', 1, 'Requirement', requirement_mw), ('test', 2, 'Capability', available_mw),
      ('transfer', 1, 'Net imports', transfer_mw), ('transfer', 2, 'Limit', limit_mw)
  ) as shown (part, place, series, mw)
  where part = $show
  qualify bool_or(mw is not null) over (partition by episode)
  order by severity_rank, place, interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: episode, free_y: true, across: "{{ rows | map: 'episode' | uniq | size | at_least: 1 }}"}
  layers:
    - {mark: step, y: mw, series: series, minutes: 15,
       color: {Requirement: black, Capability: blue, Net imports: teal, Limit: red}}
