-- A code that is neither WEIM's nor in the `areas` table is nearly another area's. It differs only in punctuation, or
-- by one letter from a known code or from one with over twice its rows. List a true area in `areas` to accept it.
-- severity: question
-- remedy: columns: { COLUMN: { from: COLUMN, translate: { VALUE: CODE } } }  # with the line above, if it is CODE
with seen as (
  select area, sum(given) as row_count from store.value_days where unit = 'area' group by area
),
known as (
  select area, area as spelling from weim_members union select area, alias from weim_members where alias is not null
  union select area, area from main.areas
),
others as (
  select area as other, spelling, true as is_known, coalesce(row_count, 0) as other_rows
  from known left join seen using (area)
  union all
  select area, area, false, row_count from seen anti join known using (area)
),
near as (
  select area, arg_min(other, (bare(area) <> bare(spelling), -other_rows, other)) as other
  from (from seen anti join known using (area)), others
  where area <> other and case
    when bare(area) = bare(spelling) then is_known or (other_rows, area) > (row_count, other)
    -- Numbered areas, such as RTS1 and RTS2, are meant to be alike.
    when regexp_replace(area, '\d+', '0', 'g') = regexp_replace(spelling, '\d+', '0', 'g') then false
    when length(bare(area)) < 3 or damerau_levenshtein(bare(area), bare(spelling)) > 1 then false
    when is_known then other_rows > 0 or length(bare(area)) > 3
    else other_rows > 2 * row_count
  end
  group by area
)
select table_name, series, day, column_name, other from store.value_days join near using (area) where unit = 'area';

select *,
  format('It is nearly {}, but would count as another area. Correct it, or if it is one, list it in areas.', other)
    as why
from suspected
