-- Conformance and net transfers in HASP, FMM and RTD, added up by trade date over the history that trends cover.
-- needs: markets
select
  area,
  market,
  trade_date,
  count(conformance_mw) as known_conformances,
  how_many(conformance_mw <> 0) as adjustments,
  sum(conformance_mw) as summed_conformance_mw,
  sum(abs(conformance_mw)) as summed_size_mw,
  count(transfer_mw) as known_transfers,
  how_many(transfer_mw > 0) as net_imports,
  sum(transfer_mw) as summed_transfer_mw
from markets
join calendar_hours on hour_start = hour_of(interval_start)
where market <> 'ADVISORY' and in_history(interval_start)
group by all
