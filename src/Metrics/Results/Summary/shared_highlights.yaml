columns:
  finding: The finding's name. Its sentences are in the part of that name followed by "-finding".
  title: The finding's label in the Summary.
  section: The section that the label links to.
  importance: The weight that a very large finding of this kind approaches. [weight]
  threshold: The size below which the finding is trivial. [varies]
  size: How large the finding is, in its own measure. [varies]
