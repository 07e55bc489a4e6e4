columns:
  finding: The finding, named as its part in parts/findings.
  size: How large the finding is, in its own measure. [varies]
