-- choices is the row of method_settings.
create or replace temp macro is_constrained(transfer_mw, limit_mw, choices) as
  transfer_mw >= limit_mw - choices.constrained_tolerance_mw;

create or replace temp macro is_imposed_limit(limit_source) as limit_source not in ('unknown', 'above_capacity');

-- What the assistance surcharge is due on.
create or replace temp macro assistance_quantity(shortfall_mw, dynamic_mw, credit_mw) as case
  when dynamic_mw >= shortfall_mw then larger(0, shortfall_mw)
  when dynamic_mw < shortfall_mw then larger(0, dynamic_mw - credit_mw) end;

-- An unknown credit may cover all of the dynamic transfer.
create or replace temp macro least_quantity(shortfall_mw, dynamic_mw, credit_mw, has_credit) as
  assistance_quantity(shortfall_mw, dynamic_mw, if(has_credit, credit_mw, dynamic_mw));
