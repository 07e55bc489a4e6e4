-- By Pacific hour ending: the focus area's conformance in each year, and its change of demand from HASP to RTD in each
-- month. It covers the months of trend_distributions.
-- keys: area, quantity, market, span, hour_ending
-- needs: markets(conformance_mw) or forecasts[RTD](load_mw)
with spanned as (
  select area, quantity, market, if(quantity = 'conformance', year::varchar, month) as span, hour_ending, value_mw
  from trend_values
  where quantity in ('conformance', 'demand change')
),
boxes as (
  select area, quantity, market, span, hour_ending, unnest(box_of(value_mw))
  from spanned
  group by area, quantity, market, span, hour_ending
)
select
  boxes.*,
  least(q1_mw, min(value_mw) filter (value_mw >= q1_mw - 1.5 * (q3_mw - q1_mw))) as low_whisker_mw,
  greatest(q3_mw, max(value_mw) filter (value_mw <= q3_mw + 1.5 * (q3_mw - q1_mw))) as high_whisker_mw
from boxes
join spanned using (area, quantity, market, span, hour_ending)
group by boxes.area, boxes.quantity, boxes.market, boxes.span, boxes.hour_ending,
  intervals, mean_mw, stdev_mw, min_mw, q1_mw, median_mw, q3_mw, max_mw
