-- An area is neither WEIM's nor in the `areas` table, while other areas of the data are WEIM's. The codes of OASIS and
-- gridstatus files are not asked about, since new areas join.
-- severity: question
-- remedy: columns: { COLUMN: { from: COLUMN, translate: { VALUE: CODE } } }  # with the line above, if it is CODE
select table_name, series, day, column_name
from store.value_days
anti join (select area from weim_members union select area from main.areas) using (area)
where unit = 'area' and exists (from store.value_days semi join weim_members using (area) where unit = 'area');

select *,
  'It is no area of the market, but would count as one. If it is another name for an area, correct it, or else list '
    || 'it in areas.' as why
from suspected
