namespace RseReports.Metrics.Base;

/// <summary>A change with no <paramref name="Rule"/> is only listed, and moves no number.</summary>
internal sealed record RuleChange(DateOnly From, string Rule, string Value, string Description);

/// <summary>The dated rules of <c>rule-changes.csv</c>, optionally frozen at one date for all data.</summary>
internal sealed class RuleBook(MethodSettings method, DateOnly? frozenAt = null)
{
    /// <summary>The last trade date for which the rules were compared with the market's publications.</summary>
    public static DateOnly CheckedThrough { get; } = new(2025, 3, 31);

    public IReadOnlyList<RuleChange> Changes { get; } =
    [
        .. EmbeddedFiles.Rows("rule-changes.csv")
            .Select(row => new RuleChange(
                DateOnly.Parse(row["date_setting"] is "" ? row["from"] : method.Values[row["date_setting"]]),
                row["rule"], row["value"], row["description"]))
            .OrderBy(change => change.From),
    ];

    public MarketRules On(DateOnly tradeDate) => Changes
        .TakeWhile(change => change.From <= (frozenAt ?? tradeDate))
        .Where(change => change.Rule != "")
        .Aggregate(new MarketRules(), (rules, change) => rules.With(change.Rule, change.Value));
}
