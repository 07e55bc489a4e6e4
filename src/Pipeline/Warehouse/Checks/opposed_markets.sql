-- An area's transfers in one market mirror those in another, in nine of ten intervals of a day in which both exceed
-- 10 MW.
-- severity: question
-- remedy: columns: { market: market, COLUMN: [{ from: COLUMN, where: { market: MARKET }, scale: -1 }, COLUMN] }
with days as (
  select area, series, day, total / given as mean_mw from store.value_days
  -- The sign of a mean near zero tells nothing.
  where column_name = 'transfer_mw' and abs(mean_mw) > greatest(5, (highest - lowest) / 10)
)
select distinct 'markets' as table_name, one.series, day, 'transfer_mw' as column_name, area
from days as one join days as other using (area, day)
where mirrors(one.mean_mw, other.mean_mw);

-- RTD comes last in the alphabet, so it is the market that the others are held against.
select one.*,
  format('It runs opposite to the transfer of {}. Positive is into the area; scale: -1 in a mapping turns one round.',
    other.series) as why
from suspected as one join suspected as other using (area, day, interval_start)
where one.series < other.series and least(abs(one.value), abs(other.value)) > 10
window pair as (partition by one.series, other.series, one.day)
qualify count(*) over pair >= 3 and avg(mirrors(one.value, other.value)::integer) over pair >= 0.9
