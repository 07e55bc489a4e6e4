-- How one run of a case differs from another. Each is a row of a rerun's table, and the five changes sum to the
-- change in demand.
create or replace temp macro run_changes(run, other) as {
  transfer_change_mw: exact(run.transfer_mw - other.transfer_mw),
  generation_change_mw: exact(run.generation_mw - other.generation_mw),
  import_change_mw: exact(run.import_mw - other.import_mw),
  export_reduction_mw: exact(other.export_mw - run.export_mw),
  relaxation_change_mw: exact(run.relaxation_mw - other.relaxation_mw)
};
