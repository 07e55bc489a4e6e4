-- The hours of exports_against_transfers that have both such exports and a known RTD transfer, those of them in which
-- the two together left a net export, the largest such export, and those in which the transfer was one too.
-- keys: area
select
  area,
  count(*) as hours,
  how_many(net_import_mw < 0) as exporting_hours,
  -min(net_import_mw) as most_export_mw,
  how_many(rtd_transfer_mw < 0) as outward_transfer_hours
from exports_against_transfers
where net_import_mw is not null and self_scheduled_export_mw + economic_export_mw > 0
group by area
