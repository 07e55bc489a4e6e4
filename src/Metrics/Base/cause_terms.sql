-- The terms of each test's margin, in the order that settles ties, and the words for one that was unusually bad.
-- stored: no
from (
  values
    ('capacity', 1, 'bid_range', 'less bid range'),
    ('capacity', 2, 'imbalance', 'base schedules further from load'),
    ('capacity', 3, 'adders', 'higher uncertainty adders'),
    ('flexibility', 1, 'ramp', 'lost ramp capability'),
    ('flexibility', 2, 'load_change', 'a steeper change in load'),
    ('flexibility', 3, 'uncertainty', 'higher uncertainty'),
    ('flexibility', 4, 'discount', 'a smaller diversity benefit and credit'),
    ('flexibility', 5, 'undersupply', 'undersupply before the hour')
) as terms (test, position, term, cause)
