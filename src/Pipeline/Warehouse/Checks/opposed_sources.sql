-- An area's transfers mirror the sum of its ties, or another source that only stands in for them.
-- severity: question
select distinct 'markets' as table_name, series, day, 'transfer_mw' as column_name, source_place
from store.opposed_stand_ins join checked_sources using (source_id);

select *,
  format('It runs opposite to the transfer in {}. Positive is into the area; scale: -1 in a mapping turns one round.',
    source_place) as why
from suspected where abs(value) > 10
