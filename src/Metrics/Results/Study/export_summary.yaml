columns:
  most_export_mw: The largest net export of any of those hours.
counts:
  hours: Hours with low-priority exports and a known RTD transfer.
  exporting_hours: Hours in which those exports exceeded the transfer.
