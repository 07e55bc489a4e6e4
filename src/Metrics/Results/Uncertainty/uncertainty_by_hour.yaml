# Whether an area counts depends on all its hours.
reads:
  uncertainty_profile: by direction
columns:
  summed_mw: The areas' mean requirements in that hour, added up.
