reads:
  intertie_schedules: >
    by area where trade_date >= (this.month || '-15')::date - to_months(intertie_lag_months::integer + 3)
    and trade_date < (this.month || '-15')::date - to_months(intertie_lag_months::integer)
  rse_inputs: none
