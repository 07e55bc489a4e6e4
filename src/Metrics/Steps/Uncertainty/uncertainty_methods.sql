-- uncertainty_bands with a row for each method that has a requirement. is_shared tells whether all three do.
-- stored: no
-- twin: load alone
select
  area,
  interval_start,
  method,
  is_shared,
  as_published(up_mw) as up_mw,
  as_published(down_mw) as down_mw,
  exact(error_1_mw) as error_1_mw,
  exact(error_2_mw) as error_2_mw,
  exact(error_3_mw) as error_3_mw
from (select *, histogram_up_mw + mosaic_up_mw + calibrated_up_mw is not null as is_shared from uncertainty_bands)
unpivot ((up_mw, down_mw) for method in (
  (histogram_up_mw, histogram_down_mw) as histogram,
  (mosaic_up_mw, mosaic_down_mw) as mosaic,
  (calibrated_up_mw, calibrated_down_mw) as calibrated))
