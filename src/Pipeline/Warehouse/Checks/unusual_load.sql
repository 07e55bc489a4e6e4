-- A load is over three times its series' median, or under a quarter of it. Series below 20 MW are not judged.
with usual as (
  select table_name, series, median(total / given) as usual_mw, count(*) < 10 as is_short
  from store.value_days where column_name = 'load_mw' group by all
)
select table_name, series, day, column_name, if(is_short, null, usual_mw) as usual_mw
from store.value_days join usual using (table_name, series)
where column_name = 'load_mw' and (is_short or (usual_mw >= 20 and (highest > 3 * usual_mw or lowest < usual_mw / 4)));

select *, format('This series is usually about {:,.0f} MW.', middle::double) as why
from (select *, coalesce(usual_mw, median(value) over (partition by table_name, series)) as middle from suspected)
where middle >= 20 and (value > 3 * middle or value < middle / 4)
