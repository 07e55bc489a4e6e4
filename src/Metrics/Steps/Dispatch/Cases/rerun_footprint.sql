-- The areas that can affect the focus area in each interval: itself, and every area with a tie.
select interval_start, area from rerun_quarters, focus_area
union select interval_start, from_area from rerun_ties
union select interval_start, to_area from rerun_ties
