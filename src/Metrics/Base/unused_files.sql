-- How many raw files gave no rows, other than mappings and downloads that were set aside. They may be private, so they
-- are not named.
-- stored: no
select
  files || if(files = 1, ' file', ' files') as file,
  'In the data folder, but in no figure. The target Inspect says why.' as note
from unread_count
where files > 0
