columns:
  benchmark_transfer_mw: The HASP net transfer in the benchmark run.
  realised_transfer_mw: The mean of the hour's twelve RTD transfers, which is the cap.
  transfer_reduction_mw: The fall in net transfer under the cap.
  generation_change_mw: The rise in the area's generation under the cap.
  import_change_mw: The rise in intertie imports under the cap.
  export_reduction_mw: The fall in intertie exports under the cap.
  relaxation_change_mw: The rise in unserved demand under the cap.
