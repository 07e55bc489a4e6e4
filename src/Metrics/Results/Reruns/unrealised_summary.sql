-- The hours of unrealised_hours, those in which the cap reduced the transfer, and the means over the latter.
-- keys: area
with reduced_hours as (
  select
    count(*) as reduced,
    exact_avg(transfer_reduction_mw) as reduction_mw,
    exact_avg(export_reduction_mw) as export_mw,
    exact_avg(generation_change_mw) as generation_mw,
    exact_avg(import_change_mw) as import_mw,
    exact_avg(relaxation_change_mw) as relaxation_mw
  from unrealised_hours
  where transfer_reduction_mw > 0
)
select area, (select count(*) from unrealised_hours) as solved, reduced_hours.* from focus_area, reduced_hours
