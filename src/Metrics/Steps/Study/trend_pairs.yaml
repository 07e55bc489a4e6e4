reads:
  trend_values:
    - where quantity = 'transfer'
    - by area where quantity = 'transfer' and market = 'HASP' and interval_start = quarter_hour(this.interval_start)
