-- Days on which the transfers of a source that only stands in for others mirror those that count.
-- table: markets
with stand_ins as (
  select source_id, area, market, interval_start, sum(transfer_mw) as stand_in_mw
  from changed_as_loaded
  where transfer_mw is not null and source_id in (select source_id from checked_sources where is_fallback)
  group by all
)
select source_id, series, day
from changed join stand_ins using (area, market, interval_start)
where least(abs(transfer_mw), abs(stand_in_mw)) > 10
group by all having count(*) >= 3 and avg(mirrors(transfer_mw, stand_in_mw)::integer) >= 0.9
