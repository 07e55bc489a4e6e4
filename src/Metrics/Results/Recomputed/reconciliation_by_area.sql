-- reconciliation over both tests and directions.
-- keys: area
select area, sum(columns(* exclude (area, test, direction)))::bigint from reconciliation group by area
