caption: "Days shown in detail, {{ focus.area_name }}"
note: Peak conformance is the highest in HASP or FMM.
empty: The data holds no load or conformance by which to choose sample days.
query: |
  select trade_date, capitalised(reason) as chosen_for, peak_load_mw, peak_conformance_mw,
    if(has_offers, 'Yes', 'No') as has_offers
  from study_days order by trade_date
table:
  hide_empty: true
  columns:
    - {column: trade_date, title: Trade date}
    - {column: chosen_for, title: Chosen for}
    - {column: peak_load_mw, title: Peak load, unit: MW}
    - {column: peak_conformance_mw, title: Peak conformance, unit: MW}
    - {column: has_offers, title: Offers}
