# Argument: show, test or transfer.
title: >-
  {% assign worst_episode = metrics.episode_details | where: 'severity_rank', 1 | first %}
  {% if show == 'test' %}The {% if metrics.episode_details.size > 1 %}worst {% endif %}episode lasted
  {{ worst_episode.minutes | count: 'minute' }}
  {% elsif worst_episode.direction == 'down' %}The {% if metrics.episode_details.size > 1 %}worst {% endif %}episode
  was a downward failure, so its limit was a floor under net imports
  {% elsif has.import_limit_summary and metrics.import_limit_summary.first.limited > 0 %}
  {% assign reached = metrics.import_limit_summary.first %}In upward failures, a limit held imports back in
  {{ reached.constrained_in_force | number_or_none }} of the {{ reached.limited | count: 'interval' }}
  with a known limit{% endif %}
caption: >-
  {% if show == 'test' %}The failed test{% else %}Net imports and their limit{% endif %}
  {% if metrics.episode_details.size > 1 %}in the worst episodes, {% endif %}from an hour before to an hour after
note: >-
  {% if show == 'test' %}The test fails where the requirement is above the capability: for flexibility, by more
  than the tolerance. Shading marks the episode, in which either test failed.
  {% else %}Imports are those of the fifteen-minute market. After a downward failure the limit is a floor. On a day with
  an opt-in, the import limit did not apply.{% endif %}
empty: The data holds no such values for these episodes.
query: |
  with amounts as (
    select *, interval_start >= episode_start and interval_start < episode_end as in_episode,
      bool_or(available_mw is not null) over (partition by direction, episode_start) as has_amounts
    from episode_close_ups join episode_details using (area, direction, episode_start)
    semi join requested_area using (area)
  ),
  shortfalls as (
    unpivot (select area, interval_start, columns('(.*)_shortfall_mw') as '\1' from intervals)
    on capacity_up, flexibility_up, capacity_down, flexibility_down into name kind value shortfall_mw
  )
  select
    strftime(pacific_clock(episode_start), '%b %-d, %H:%M') || ': ' || worst_test || ' ' || direction as episode,
    amounts.interval_start, in_episode, series, mw
  from amounts
  left join shortfalls on shortfalls.area = amounts.area and shortfalls.interval_start = amounts.interval_start
    and kind = worst_test || '_' || direction,
  (
    values ('test', 1, 'Requirement', requirement_mw), ('test', 2, 'Capability', available_mw),
      ('test', 3, 'Shortfall', if(has_amounts, null, shortfall_mw)),
      ('transfer', 1, 'Net imports', transfer_mw), ('transfer', 2, 'Limit', limit_mw)
  ) as shown (part, place, series, mw)
  where part = $show
  qualify bool_or(mw is not null) over (partition by episode, series)
  order by severity_rank, place, amounts.interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: episode, free_y: true, across: "{{ rows | map: 'episode' | uniq | size | at_least: 1 }}"}
  layers:
    - {mark: shade, x: interval_start, minutes: 15, name: Failed, where: {in_episode: "true"}}
    - {mark: step, y: mw, series: series, minutes: 15, where: {series: [Capability, Shortfall, Net imports]},
       color: {Capability: navy}}
    - {mark: step, y: mw, series: series, minutes: 15, where: {series: [Requirement, Limit]}, dash: true}
