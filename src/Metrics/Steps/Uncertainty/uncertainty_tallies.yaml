columns:
  coverage_percent: The share of five-minute net load errors that lay within the requirements.
  average_up_mw: The mean upward requirement.
  average_down_mw: The mean downward requirement, as a positive number.
counts:
  observations: Five-minute intervals with a requirement and an RTD forecast.
