-- The uncertainty that the period's final (T-40) tests used, where the data gives it in both directions.
-- The net amounts are minus the diversity benefit, where the data gives that.
-- needs: rse_inputs(uncertainty_up_mw, uncertainty_down_mw)
-- optional: yes
-- stored: no
select
  area, interval_start, uncertainty_up_mw as up_mw, uncertainty_down_mw as down_mw,
  up_mw - diversity_up_mw as net_up_mw, down_mw - diversity_down_mw as net_down_mw
from rse_inputs
where is_final(run) and in_period(interval_start) and uncertainty_up_mw + uncertainty_down_mw is not null
