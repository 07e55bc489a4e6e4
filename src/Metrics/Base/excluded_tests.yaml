reads:
  exclusions: >
    by area where this.interval_start >= start and this.interval_start < "end"
    and test in ('all', this.test) and direction in ('all', this.direction)
