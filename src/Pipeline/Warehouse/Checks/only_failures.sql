-- Every interval in a file of tests has a failure, and no other file gives the passes of its days. A whole day of
-- failures passes, and so does one interval, which makes no rate.
-- severity: question
-- remedy: unlisted: { from: FIRST-DATE, to: LAST-DATE }  # if every other test of those trade dates passed
with listed as (
  select given.* from raw.rse_tests as given
  join store.failing_days as days using (area, run, test, direction)
  where interval_start::date = days.day and has_failed(failed, shortfall_mw, requirement_mw, available_mw)
),
intervals as (
  select source_id, area, run, interval_start,
    bool_or(has_failed(failed, shortfall_mw, requirement_mw, available_mw)) as is_failure
  from raw.rse_tests semi join listed using (source_id) group by all
),
lists as (
  select source_id from intervals group by source_id
  having count(*) > 1 and bool_and(is_failure) and not (count(distinct interval_start) >= 92
    and 15 * (count(distinct interval_start) - 1) = date_diff('minute', min(interval_start), max(interval_start)))
)
select 'rse_tests' as table_name, concat_ws(' ', area, run, test, direction) as series, interval_start,
  case when failed is not null then 'failed' when shortfall_mw is not null then 'shortfall_mw' else 'requirement_mw' end
    as column_name,
  coalesce(failed::varchar, shortfall_mw::varchar, requirement_mw::varchar) as value,
  'The file holds only intervals that failed, so rates would come out as high as 100%.' as why
from listed semi join lists using (source_id)
