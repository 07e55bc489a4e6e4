columns:
  most_export_mw: The largest net export of any of those hours.
counts:
  hours: Hours with low-priority exports and a known RTD transfer.
  exporting_hours: Hours in which those exports and the transfer together made a net export.
  outward_transfer_hours: Those of them in which the transfer was itself an export.
