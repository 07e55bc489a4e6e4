# Any RSE forecast of the day keeps the ADVISORY ones from standing in.
reads:
  forecasts:
    - where source in ('RSE', 'ADVISORY')
    - by area, trade_date where source = 'RSE'
