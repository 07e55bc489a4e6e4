-- The upward failures that each what-if would add, under the other reading of each setting that can move them.
-- keys: headline, setting, other_reading
-- readings: each
select 'added_by_' || scenario as headline, added as value from what_if_totals where direction = 'up'
