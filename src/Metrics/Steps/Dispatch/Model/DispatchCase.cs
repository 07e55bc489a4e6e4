namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>One run of the market. Areas are named by their position in <see cref="Areas"/>.</summary>
/// <param name="Resources">In order of name, which is the order in which equal prices clear.</param>
internal sealed record DispatchCase(
    IReadOnlyList<CaseArea> Areas, IReadOnlyList<CaseResource> Resources, IReadOnlyList<CaseInterval> Intervals)
{
    /// <summary>The area whose conformance and imports a <see cref="Scenario"/> changes.</summary>
    public int Focus { get; init; }
}

internal sealed record CaseInterval(double BidCap, IReadOnlyList<Tie> Ties);

internal readonly record struct Tie(int From, int To, double LimitMw);

internal sealed record CaseArea(string Code, IReadOnlyList<AreaInterval> Intervals);

/// <param name="DemandMw">Without conformance.</param>
/// <param name="LeastTransferMw">The limit after a downward failure; negative infinity without one.</param>
/// <param name="MostTransferMw">The limit after an upward failure; infinity without one.</param>
internal sealed record AreaInterval(
    double DemandMw,
    double ConformanceMw = 0,
    double LeastTransferMw = double.NegativeInfinity,
    double MostTransferMw = double.PositiveInfinity);

internal sealed record CaseResource(string Name, int Area, ResourceKind Kind, IReadOnlyList<ResourceInterval> Intervals)
{
    /// <summary>The most that its level moves in fifteen minutes.</summary>
    public double RampMw { get; init; } = double.PositiveInfinity;

    /// <summary>Its level in the interval before the case; null leaves the first interval free.</summary>
    public double? StartMw { get; init; }

    public bool Hourly { get; init; }

    /// <summary>What one MW of its level adds to the area's supply.</summary>
    public int Sign => Kind == ResourceKind.Export ? -1 : 1;
}

internal enum ResourceKind
{
    Generator,
    Import,
    Export,
}

/// <param name="MaxMw">At least <paramref name="MinMw"/>, and at most that plus the widths of the offers.</param>
internal sealed record ResourceInterval(double MinMw, double MaxMw, IReadOnlyList<Offer> Offers)
{
    public static ResourceInterval Absent { get; } = new(0, 0, []);
}

/// <param name="Price">In $/MWh. It only counts for an economic offer.</param>
internal readonly record struct Offer(double WidthMw, double Price, Priority Priority = Priority.Economic);

internal enum Priority
{
    Economic,
    RealTimeSelf,
    HighPriority,
    DayAheadSelf,
    TorEtc,
}
