namespace RseReports.Metrics.Base;

/// <summary>Everything but the data that a number can depend on.</summary>
internal sealed record MetricSettings(Period Period)
{
    public MethodSettings Method { get; init; } = MethodSettings.Default;

    /// <summary>The date whose rules apply to all data; null for each trade date's own.</summary>
    public DateOnly? RulesDate { get; init; }

    /// <summary>The focus area that was asked for. The metric <c>focus_area</c> holds the one in effect.</summary>
    public string? Area { get; init; }

    /// <summary>Whether results are read, and needs judged, for <see cref="Area"/> alone.</summary>
    public bool IsAreaAlone { get; init; }

    public IReadOnlyList<DateOnly> Days { get; init; } = [];

    public IReadOnlyList<DateOnly> ExcludedDays { get; init; } = [];

    /// <summary>The sections that the publisher leaves out. They change which findings lead, and no result.</summary>
    public IReadOnlyList<string> OmittedSections { get; init; } = [];

    /// <summary>The raw files and mappings that a report may name.</summary>
    public IReadOnlyList<string> NamedFiles { get; init; } = [];

    /// <summary>How many files of the data folder gave no rows.</summary>
    public int UnreadFiles { get; init; }

    /// <summary>Computes as releases before 2.0 did, for a report that one of them made.</summary>
    public bool IsRelease1 { get; init; }

    public RuleBook CreateRuleBook() => new(Method, RulesDate);
}
