-- By Pacific hour ending: the focus area's conformance in each year, and its change of demand from HASP to RTD in each
-- month. The repeated autumn hour joins its twin. A whisker is the furthest value within 1.5 interquartile ranges of
-- the box.
-- keys: area, quantity, market, span, hour_ending
-- needs: markets(conformance_mw) or forecasts[RTD](load_mw)
from hourly_boxes(study_values)
