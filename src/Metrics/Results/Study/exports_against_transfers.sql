-- The focus area's cleared low-priority static exports in each hour with intertie bids, beside the mean of the hour's
-- twelve RTD transfers. net_import_mw is the transfer minus both kinds of export.
-- keys: area, interval_start
-- needs: offers(cleared_mw)
-- needs: resources(area, kind)
-- works without: intertie_bids
with exported as (
  select
    area,
    interval_start,
    whole_sum(if(kind = 'export' and priority = 'real_time_self', cleared_mw, 0)) as self_scheduled_export_mw,
    whole_sum(if(kind = 'export' and priority = 'economic', cleared_mw, 0)) as economic_export_mw
  from intertie_bids
  group by all
)
select
  exported.*,
  transfer_mw as rtd_transfer_mw,
  transfer_mw - self_scheduled_export_mw - economic_export_mw as net_import_mw
from exported
left join realised_transfers on hour_start = interval_start
