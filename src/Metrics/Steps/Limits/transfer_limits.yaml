reads:
  capped_last_transfers: where this.direction = 'up'
