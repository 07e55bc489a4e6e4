-- The hours of unrealised_hours, those in which imports fell from HASP to RTD, those of them in which the cap reduced
-- the transfer, and the means over the last.
-- keys: area
with reduced_hours as (
  select
    count(*) as reduced,
    exact_avg(transfer_reduction_mw) as reduction_mw,
    exact_avg(export_reduction_mw) as export_mw,
    exact_avg(generation_change_mw) as generation_mw,
    exact_avg(import_change_mw) as import_mw,
    exact_avg(relaxation_change_mw) as relaxation_mw,
    exact(median(transfer_reduction_mw)) as median_reduction_mw,
    how_many(export_reduction_mw > 0) as export_hours,
    max(export_reduction_mw) as most_export_mw,
    how_many(relaxation_change_mw > 0) as relaxation_hours
  from unrealised_hours
  where is_reduced
),
all_hours as (
  select count(*) as solved, how_many(imports_fell) as fell, how_many(exact(planned_transfer_mw) > 0) as importing
  from unrealised_hours
)
select area, solved, fell, reduced_hours.*, importing from focus_area, all_hours, reduced_hours
