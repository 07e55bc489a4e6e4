columns:
  median_limit_mw: The median limit on net imports.
  median_room_mw: The median room above the base transfer, among the limits that left any.
counts:
  imposed: Limits that are known and below the import capacity.
  below_zero: Those below zero, which oblige an area to keep exporting unless it opted in.
  worked_out: Imposed limits that were worked out from transfers.
  without_room: Those that left no room above the base transfer.
  lifted_below_zero: Limits below zero that an opt-in lifted.
