reads:
  upward_limits: where is_imposed
columns:
  average_mw: The mean limit on net imports.
  export_over_200_percent: The share of limits below -200 MW.
  export_up_to_200_percent: The share of limits from -200 MW to below 0.
  zero_percent: The share of limits at 0.
  import_up_to_200_percent: The share of limits above 0 and up to 200 MW.
  import_over_200_percent: The share of limits above 200 MW.
  export_percent: The share of limits below 0.
  import_percent: The share of limits above 0.
counts:
  intervals: Imposed limits.
  export_over_200: Limits below -200 MW.
  export_up_to_200: Limits from -200 MW to below 0.
  zero: Limits at 0.
  import_up_to_200: Limits above 0 and up to 200 MW.
  import_over_200: Limits above 200 MW.
