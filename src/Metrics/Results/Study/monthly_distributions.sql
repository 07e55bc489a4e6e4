-- The focus area's net transfer and conformance in each market, its change of demand from HASP to RTD, and its import
-- capability: each month's mean, sample standard deviation, extremes and quartiles.
-- keys: area, quantity, market, month
from monthly_boxes(study_values)
