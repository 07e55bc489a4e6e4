# A rank depends on every other finding.
reads:
  shared_findings: by nothing
columns:
  measure: What the size and the threshold measure.
  threshold: The size below which the finding is trivial. [varies]
  importance: The weight that a very large finding of this kind approaches. [weight]
  weight: Importance x size / (size + threshold). [weight]
  is_trivial: Whether the size is below the threshold.
  rank: The finding's place, by weight, with the trivial ones last. [position]
  is_shown: Whether the Summary reports it.
