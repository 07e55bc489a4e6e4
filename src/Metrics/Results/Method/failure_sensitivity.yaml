# Another value of a setting can read other rows, so these list whole tables.
reads:
  rse_tests: by nothing
  rse_inputs: by nothing
  markets: by nothing
  others: by nothing
columns:
  headline: The figure that is compared.
  setting: The setting that was changed, alone.
  other_reading: The value that the setting was changed to.
  reading: The setting's value in this report.
  value: The figure in this report. [the headline's]
  other_value: The figure under the other reading. [the headline's]
  change_percent: The change, as a share of this report's figure.
  is_material: Whether the figure moves by more than 3%, or is known under one reading only.
