# Samples, thresholds and calibration between them draw on every hour of up to a year and 45 days before.
reads:
  forecasts: >
    by area where source in ('RSE', 'ADVISORY', 'RTD') and trade_date between this.trade_date - 412 and this.trade_date
