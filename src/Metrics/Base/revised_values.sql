-- The revisions that a report may show. A row's key starts with its area, or with its resource.
-- needs: nothing
-- stored: no
from revisions
where new_path in (from named_files) and coalesce(old_path in (from named_files), true)
  and (not exists (from sole_area) or exists (
    from (from sole_area union all select resource from resources semi join sole_area using (area)) as own (name)
    where starts_with(row_key || ' ', name || ' ')))
