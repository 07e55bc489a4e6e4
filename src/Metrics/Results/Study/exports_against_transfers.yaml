columns:
  self_scheduled_export_mw: Cleared real-time self-scheduled exports.
  economic_export_mw: Cleared economic exports.
  rtd_transfer_mw: The mean of the hour's twelve RTD net transfers into the area.
  net_import_mw: The transfer minus both kinds of export.
