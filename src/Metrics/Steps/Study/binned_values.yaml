# All of a quantity's values set the width of its bins.
reads:
  study_values: by quantity
