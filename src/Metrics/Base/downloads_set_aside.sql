-- The downloads that could not be read, by OASIS report, with the reason of the first.
-- stored: no
select
  coalesce(report, 'Unknown') as report,
  count(distinct path) as files,
  arg_min(set_aside, (path, set_aside)) as reason
from source_files
where set_aside is not null
group by all
