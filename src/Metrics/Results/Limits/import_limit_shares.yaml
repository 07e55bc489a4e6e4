columns:
  base_percent: The share of upward failures whose limit the base transfer set.
  last_percent: The share of upward failures whose limit the last transfer set.
  above_capacity_percent: The share of upward failures whose limit was at or above the import capacity.
  unknown_percent: The share of upward failures whose limit is unknown.
  published_percent: The share of upward failures for which a published limit stands in.
counts:
  imposed: Limits that are known and below the import capacity.
