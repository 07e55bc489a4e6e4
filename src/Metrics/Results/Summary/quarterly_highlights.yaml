like: shared_highlights
# A rank depends on every other finding.
reads:
  others: by nothing
columns:
  weight: Importance x size / (size + threshold). [weight]
  is_trivial: Whether the size is below the threshold.
  rank: The finding's place, by weight, with the trivial ones last. [position]
  is_shown: Whether the quarterly or monthly Summary would report it.
