columns:
  conformance_mw: The area's load conformance. Positive raises demand.
  transfer_change_mw: The rise in net transfer into the area that conformance caused.
  generation_change_mw: The rise in the area's generation that conformance caused.
  import_change_mw: The rise in intertie imports that conformance caused.
  export_reduction_mw: The fall in intertie exports that conformance caused.
  relaxation_change_mw: The rise in unserved demand that conformance caused.
