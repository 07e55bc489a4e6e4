-- The raw files that gave no rows, other than mappings and downloads that were set aside.
-- stored: no
select distinct concat_ws(': ', path, nullif(member, '')) as file, note
from source_files
where coalesce(rows_loaded, 0) = 0 and note is not null and set_aside is null
  and not contains(note, 'It is a mapping.')
