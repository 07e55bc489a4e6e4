like: failure_sensitivity
