-- The intervals of unloaded_capacity in which both are known, those in which net imports exceeded the unloaded
-- capacity, and those of them that passed the recomputed capacity test.
-- keys: area
select
  area,
  count(*) as intervals,
  how_many(imports_exceed) as exceeding,
  how_many(imports_exceed and passes_capacity) as exceeding_and_passed
from unloaded_capacity
where imports_exceed is not null
group by area
