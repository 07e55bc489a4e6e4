columns:
  base_percent: The share of upward failures whose limit the base transfer set.
  last_percent: The share of upward failures whose limit the last transfer set.
  above_capacity_percent: The share of upward failures whose limit was at or above the import capacity.
  unknown_percent: The share of upward failures whose limit is unknown.
  published_percent: The share of upward failures for which a published limit stands in.
  export_percent: The share of imposed limits below 0.
  export_over_200_percent: The share of imposed limits below -200 MW.
  export_up_to_200_percent: The share of imposed limits from -200 MW to below 0.
  zero_percent: The share of imposed limits at 0.
  import_percent: The share of imposed limits above 0.
  import_up_to_200_percent: The share of imposed limits above 0 and up to 200 MW.
  import_over_200_percent: The share of imposed limits above 200 MW.
counts:
  intervals: Imposed limits, which are known and below the import capacity.
