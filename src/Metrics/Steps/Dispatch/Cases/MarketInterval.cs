using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Cases;

/// <summary>One market's inputs for fifteen minutes. Neighbouring FMM cases share these.</summary>
/// <param name="Fault">Why it cannot be rerun; then the rest is incomplete.</param>
internal sealed record MarketInterval(string Market, DateTime Start, double BidCap, string? Fault)
{
    public Dictionary<string, AreaInterval> Areas { get; } = [];

    public Dictionary<string, ResourceRow> Resources { get; } = [];

    public List<(string From, string To, double LimitMw)> Ties { get; } = [];
}

internal sealed class MarketIntervals : Dictionary<(string Market, DateTime Start), MarketInterval>;

internal sealed record ResourceRow(
    string Area, ResourceKind Kind, bool Hourly, double RampMw, double? StartMw, ResourceInterval Limits);
