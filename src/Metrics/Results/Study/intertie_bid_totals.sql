-- The shares of the volume in intertie_bids that were self-scheduled and that cleared, over the period.
-- keys: area, kind
select
  area,
  kind,
  percent_of(sum(if(priority = 'economic', 0, offered_mw)), whole_sum(offered_mw)) as self_percent,
  percent_of(whole_sum(cleared_mw), whole_sum(offered_mw)) as cleared_percent
from intertie_bids
group by all
