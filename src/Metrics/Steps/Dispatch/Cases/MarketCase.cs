using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Cases;

/// <summary>An hour of HASP, or a binding interval of FMM with those it looks ahead to.</summary>
internal sealed record MarketCase(string FocusArea, IReadOnlyList<MarketInterval> Horizon)
{
    public const string Hasp = "HASP";
    public const string Fmm = "FMM";
    public const int IntervalMinutes = 15;

    private const int HorizonLength = 4;

    public string Market => Horizon[0].Market;

    public DateTime Start => Horizon[0].Start;

    /// <summary>How many intervals, from the first, are its result.</summary>
    public int BindingIntervals => Market == Hasp ? HorizonLength : 1;

    public string? Fault => Horizon.Select(interval => interval.Fault).FirstOrDefault(fault => fault is not null);

    /// <summary>The cases that start in these intervals, which must be whole hours.</summary>
    public static IEnumerable<MarketCase> Among(MarketIntervals intervals, string focusArea) =>
        intervals.Values
            .Where(first => first.Market == Fmm || first.Start.Minute == 0)
            .OrderBy(first => first.Market, StringComparer.Ordinal).ThenBy(first => first.Start)
            .Select(first => new MarketCase(focusArea, [first, .. Enumerable.Range(1, HorizonLength - 1)
                .Select(ahead =>
                    intervals.GetValueOrDefault((first.Market, first.Start.AddMinutes(IntervalMinutes * ahead))))
                .TakeWhile(later => first.Market == Hasp || later is { Fault: null })
                .OfType<MarketInterval>()]));

    /// <summary>
    /// The model's input, in an order that the order of the data does not affect. It must have no fault.
    /// </summary>
    public DispatchCase ToDispatch()
    {
        var codes = Names(interval => interval.Areas.Keys);
        var places = codes.Index().ToDictionary(area => area.Item, area => area.Index);
        return new DispatchCase(
            [.. codes.Select(code => new CaseArea(
                code, [.. Horizon.Select(interval => interval.Areas.GetValueOrDefault(code) ?? new AreaInterval(0))]))],
            [.. Names(interval => interval.Resources.Keys).Select(name => Resource(name, places))],
            [.. Horizon.Select(interval => new CaseInterval(interval.BidCap, Ties(interval, places)))])
        {
            Focus = places[FocusArea],
        };
    }

    // An area that an interval lacks has no ties in it, and so no effect on it.
    private static List<Tie> Ties(MarketInterval interval, Dictionary<string, int> places) =>
        [.. interval.Ties
            .Where(tie => interval.Areas.ContainsKey(tie.From) && interval.Areas.ContainsKey(tie.To))
            .Select(tie => new Tie(places[tie.From], places[tie.To], tie.LimitMw))
            .OrderBy(tie => (tie.From, tie.To))];

    private List<string> Names(Func<MarketInterval, IEnumerable<string>> of) =>
        [.. Horizon.SelectMany(of).Distinct().Order(StringComparer.Ordinal)];

    private CaseResource Resource(string name, Dictionary<string, int> places)
    {
        var rows = Horizon.Select(interval => interval.Resources.GetValueOrDefault(name)).ToList();
        var described = rows.OfType<ResourceRow>().First();
        return new CaseResource(
            name,
            places[described.Area],
            described.Kind,
            [.. rows.Select(row => row?.Limits ?? ResourceInterval.Absent)])
        {
            RampMw = described.RampMw,
            StartMw = rows[0]?.StartMw,
            Hourly = described.Hourly,
        };
    }
}
