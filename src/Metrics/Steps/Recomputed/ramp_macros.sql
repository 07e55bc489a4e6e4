-- Ramp capability of one resource. r is a row of resource_ranges, and start_mw its level 7.5 minutes before the hour.

-- An empty ramp rate is unlimited. A product of two decimals would overflow at a million, and be slow to compare.
create or replace temp macro ramp_within(r, minutes) as coalesce(exact(r.ramp_mw_per_min::double * minutes), 1000000);

create or replace temp macro highest_level(r, start_mw) as case
  when r.is_fixed then r.schedule_mw
  when r.was_online then smaller(r.economic_max_mw, larger(r.min_mw, start_mw + ramp_within(r, r.minutes)))
  when r.start_minutes <= r.minutes
    then smaller(r.economic_max_mw, r.min_mw + ramp_within(r, r.minutes - r.start_minutes))
  else start_mw end;

create or replace temp macro lowest_level(r, start_mw) as case
  when r.is_fixed then r.schedule_mw
  when r.was_online then smaller(r.economic_max_mw, larger(r.economic_min_mw, start_mw - ramp_within(r, r.minutes)))
  else start_mw end;

-- An export helps upward by falling.
create or replace temp macro ramp_up_from(r, start_mw) as case
  when r.kind = 'export'
    then smaller(start_mw, r.start_counted_mw) - lowest_level(r, smaller(start_mw, r.start_counted_mw))
  when r.kind is not null then highest_level(r, start_mw) - start_mw end;

create or replace temp macro ramp_down_from(r, start_mw) as case
  when r.kind = 'export'
    then highest_level(r, smaller(start_mw, r.start_counted_mw)) - smaller(start_mw, r.start_counted_mw)
  when r.kind is not null then start_mw - lowest_level(r, start_mw) end;
