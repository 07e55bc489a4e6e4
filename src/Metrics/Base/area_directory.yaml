reads:
  areas:
    - same
    - by nothing where this.area_name = name || ' (' || this.area || ')'
