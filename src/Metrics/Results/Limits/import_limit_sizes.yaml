columns:
  median_limit_mw: The median limit on net imports.
  median_room_mw: The median room above the base transfer, among the limits that left any.
counts:
  imposed: Limits that are known and below the import capacity.
  below_zero: Those that obliged the area to keep exporting.
  worked_out: Imposed limits that were worked out from transfers.
  without_room: Those that left no room above the base transfer.
