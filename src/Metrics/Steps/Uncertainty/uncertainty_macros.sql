-- The rows of a table on net load, or those of its twin on load alone.
create or replace temp macro on_basis(basis, on_net_load, on_load) as table
  from query_table(on_net_load) where basis = 'net load'
  union all
  from query_table(on_load) where basis = 'load';

-- 40 is 2 / 0.05, with which no band scores better on average than the one that leaves 2.5% of errors on each side.
create or replace temp macro interval_score(width_mw, miss_mw) as width_mw + 40 * miss_mw;
