-- choices is the row of method_settings.
create or replace temp macro is_constrained(transfer_mw, limit_mw, choices) as
  transfer_mw >= limit_mw - choices.constrained_tolerance_mw;
