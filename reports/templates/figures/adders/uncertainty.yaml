title: >-
  {% capture what %}most {{ direction }}ward {% if counted == 'alone' %}intervals{% else %}tests{% endif %} that pass
  only without the adder{% endcapture %}{% include 'peak-cell', column: 'failures', what: what %}
caption: >-
  {{ direction | capitalize }}ward capacity failures decided by the uncertainty adder{% if counted == 'alone' %}, where
  flexibility passed{% endif %}
empty: >-
  In these months the adder decides no {{ direction }}ward capacity test{% if counted == 'alone' %} in an interval
  known to have passed flexibility{% endif %}.
empty_is_finding: true
query: |
  select area, area_name, month, if($counted = 'alone', added_alone, added) as failures,
    case when failures > 0 then 'value' when failures = 0 then 'none'
    when is_member then 'no_data' else 'not_member' end as state,
    intervals_in_force, in_edam
  from trend_months
  semi join uncertainty_adder using (area)
  left join (from uncertainty_adder where direction = $direction) using (area, month)
  qualify max(failures) over () > 0
  order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: failures
  unit: Fifteen-minute intervals
  state: state
  color: capacity
  flag: in_edam
  labels: {none: None decided by the adder, flag: In EDAM}
  hide_empty: true
