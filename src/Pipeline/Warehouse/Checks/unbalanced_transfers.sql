-- Over a day, a whole market's transfers miss zero by more than 25 MW and 2% of their sizes. A market is whole if it
-- has every WEIM member of that day, or every member in an `areas` table that names an ISO and no WEIM area, or if the
-- same areas balance on most days. The row shown is the largest transfer of the day's worst interval.
with present as (
  select market, day, list(area order by area) as codes
  from (select *, string_split(series, ' ')[-1] as market from store.value_days where column_name = 'transfer_mw')
  group by all
),
days as (
  select *, net_mw > greatest(25, 0.02 * gross_mw) as is_off,
    avg(is_off::integer) over (partition by market, codes) < 0.5 as usually_balances
  from store.transfer_sums join present using (market, day)
  where area_count = len(codes) and area_count > 1 and gross_mw > 25
),
members as (
  select 'WEIM' as roster, area, joined from weim_members where joined is not null
  union all
  select 'own', area, coalesce(joined, date '2000-01-01') from main.areas
  where (select bool_or(is_iso) and count(*) > 2 and not bool_or(area in (select area from weim_members))
    from main.areas)
)
select 'markets' as table_name, worst.area || ' ' || market as series, worst.interval_start,
  'transfer_mw' as column_name, worst.value,
  format('The transfers of all {} areas sum to {:,.0f} MW, not to zero. One area''s sign or size may be wrong.',
    area_count, worst.net::double) as why
from days
where is_off and (usually_balances or exists (
  select roster from members where joined <= day group by roster having bool_and(list_contains(codes, area))))
