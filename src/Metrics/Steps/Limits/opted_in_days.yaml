reads:
  assistance_optins: where this.trade_date between start_date and coalesce(end_date, this.trade_date)
