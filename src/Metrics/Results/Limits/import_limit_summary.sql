-- import_limits over all areas. A limit is imposed unless it is unknown or above the import capacity. Of the imposed
-- ones with a known FMM transfer (limited), constrained counts those that it reached, and lifted those under an opt-in.
-- keys: scope
select
  'all areas' as scope,
  count(*) as failures,
  how_many(limit_source = 'by_base_transfer') as by_base,
  how_many(limit_source = 'by_last_transfer') as by_last,
  how_many(limit_source = 'by_published_limit') as published,
  how_many(limit_source = 'above_capacity') as above,
  how_many(limit_source = 'unknown') as "unknown",
  how_many(is_imposed) as imposed,
  how_many(is_imposed and transfer_mw is not null) as limited,
  how_many(is_imposed and is_constrained(transfer_mw, limit_mw, choices)) as constrained,
  how_many(is_imposed and transfer_mw is not null and opted_in) as lifted,
  how_many(is_imposed and is_constrained(transfer_mw, limit_mw, choices) and opted_in) as constrained_lifted,
  constrained - constrained_lifted as constrained_in_force
from upward_limits, method_settings as choices
