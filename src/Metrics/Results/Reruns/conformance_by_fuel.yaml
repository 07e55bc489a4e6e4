reads:
  rerun_levels: >
    where (resource, this.fuel) in (
    select resource, coalesce(lower(fuel), 'other') from resources where kind = 'generator')
  resources: none
columns:
  generation_change_mw: The rise in this fuel's generation that conformance caused.
