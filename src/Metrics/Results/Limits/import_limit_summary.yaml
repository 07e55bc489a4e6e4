columns:
  median_limit_mw: The median imposed limit on net imports.
  median_room_mw: The median room, among the limits that left any.
counts:
  failures: Intervals in which an area failed an upward test.
  by_base: Limits that the base transfer set.
  by_last: Limits that the last transfer set.
  published: Limits for which a published one stands in.
  above: Limits at or above the import capacity.
  unknown: Upward failures whose limit is unknown.
  imposed: Limits that are known and below the import capacity.
  limited: Imposed limits with a known FMM transfer.
  constrained: Imposed limits that the FMM transfer reached.
  lifted: Imposed limits with a known FMM transfer that an opt-in lifted.
  in_force: Limits with a known transfer, in an area that had not opted in to assistance.
  constrained_lifted: Limits that an opt-in lifted, and that the FMM transfer reached or went beyond.
  constrained_in_force: Limits that no opt-in lifted, and that the FMM transfer reached.
  below_zero: Imposed limits below zero.
  lifted_below_zero: Import limits below zero that an opt-in lifted.
  worked_out: Imposed limits that were worked out from transfers.
  without_room: Imposed limits, worked out from transfers, that left no room above the base transfer.
  compared: Upward failures with both a limit worked out from transfers and a published one.
  differing: Upward failures whose published limit differs by more than 0.1 MW from the one worked out from transfers.
