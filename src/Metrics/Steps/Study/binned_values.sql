-- study_values, each with the centre of its bin.
-- stored: no
with widths as (
  select quantity, bin_width(max(value_mw) - min(value_mw), 80) as width_mw from study_values group by all
)
select study_values.*, exact(round(value_mw / width_mw) * width_mw) as bin_mw, width_mw
from study_values
join widths using (quantity)
