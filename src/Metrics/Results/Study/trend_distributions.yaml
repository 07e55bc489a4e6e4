like: monthly_distributions
