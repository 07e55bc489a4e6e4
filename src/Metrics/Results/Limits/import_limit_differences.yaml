columns:
  limit_mw: The import limit worked out from transfers.
  published_limit_mw: The import limit that was published.
  difference_mw: The published limit minus the one worked out.
