columns:
  most_export_mw: The largest net export that low-priority exports and the RTD transfer together made in any hour.
counts:
  hours: Hours with low-priority exports and a known RTD transfer.
  exporting_hours: Hours in which low-priority exports and the RTD transfer together made a net export.
  outward_transfer_hours: Hours with low-priority exports in which the RTD transfer was itself an export.
