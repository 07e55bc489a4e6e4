caption: "Days shown in detail, {{ focus.area_name }}"
note: Peak conformance is the highest in HASP or FMM.
empty: The data holds no load or conformance by which to choose sample days.
query: |
  select trade_date, upper(why[1]) || why[2:] as chosen_for, peak_load_mw, peak_conformance_mw, has_offers
  from (
    select trade_date, coalesce(reason, 'its offers') as why, if(is_sample is null, 'No', 'Yes') as has_offers
    from sample_days full join offer_days using (trade_date)
  )
  left join focus_days using (trade_date)
  order by trade_date
table:
  hide_empty: true
  columns:
    - {column: trade_date, title: Trade date}
    - {column: chosen_for, title: Chosen for}
    - {column: peak_load_mw, title: Peak load, unit: MW}
    - {column: peak_conformance_mw, title: Peak conformance, unit: MW}
    - {column: has_offers, title: Offers}
