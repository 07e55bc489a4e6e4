like: quarterly_findings
