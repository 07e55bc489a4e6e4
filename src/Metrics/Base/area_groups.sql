-- The groups and pools of areas whose rows were passed over.
-- stored: no
select group_id, table_name, count(distinct path) as files, sum(rows) as rows from group_rows group by all
