like: quarterly_highlights
