columns:
  overall_percent: The share of all areas' five-minute net load errors that the requirement in the tests covered.
  first_percent: Coverage in the first interval of the hour.
  last_percent: Coverage in the fourth interval of the hour.
  change_points: Coverage in the fourth interval minus that in the first.
  falls_through_hour: Whether coverage falls by a point or more.
counts:
  scored_areas: Areas with a coverage.
  areas_below_target: Areas whose coverage is below 95%.
  areas_on_advisory: Areas that are scored from the ADVISORY forecast on some day.
