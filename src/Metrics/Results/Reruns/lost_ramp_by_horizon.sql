-- lost_ramp at each of the four horizons, over the hours that start from upward conformance and have a known loss.
-- kappa is their summed loss over their summed conformance.
-- keys: area, horizon_minutes
select
  area,
  horizon_minutes,
  count(*) as hours,
  avg(conformance_mw) as average_conformance_mw,
  avg(with_conformance_mw) as average_with_conformance_mw,
  avg(lost_mw) as average_lost_mw,
  max(lost_mw) as most_lost_mw,
  ratio(sum(lost_mw), sum(conformance_mw)) as kappa,
  exact(median(lost_mw::double)) as median_lost_mw
from lost_ramp
where conformance_mw > 0 and lost_mw is not null
group by all
