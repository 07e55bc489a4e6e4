like: data_completeness
