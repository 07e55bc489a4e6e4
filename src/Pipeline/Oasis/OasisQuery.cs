using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Oasis;

internal enum Asking
{
    Always,

    /// <summary>OASIS keeps it for a week, so older days are asked for only if the user names it.</summary>
    ForLastWeek,

    /// <summary>Only for the days that the newer version did not give.</summary>
    AsOlderVersion,

    /// <summary>Too large to ask for unless the user names it, or it stands in for another.</summary>
    ByName,
}

/// <summary>One report, for one market, test run or set of nodes.</summary>
/// <param name="Days">
/// Trade dates to ask for at once. Under 31, as an autumn month is an hour over OASIS's limit.
/// </param>
internal sealed record OasisQuery(string Report, int Version, int Days, string Parameters)
{
    /// <summary>Such as <c>ENE_EIM_TRANSFER_RTD</c>. It names files and ledger lines, so it must not change.</summary>
    public string Name { get; init; } = NameOf(Report, Parameters);

    public Asking Asking { get; init; }

    /// <summary>The name of the query whose missing days this one can fill.</summary>
    public string? StandsInFor { get; init; }

    /// <summary>Whether it may have rows only while something happens, so that hours without rows are normal.</summary>
    public bool IsSparse { get; init; }

    public History NeededFor { get; init; }

    /// <summary>A group is asked for by <c>GroupZip</c>, one trade date at a time.</summary>
    public bool IsGroup => Report.EndsWith("_GRP", StringComparison.Ordinal);

    /// <summary>Unbroken runs of the days, none longer than <see cref="Days"/>.</summary>
    public IEnumerable<Chunk> Split(IEnumerable<DateOnly> days) => Runs(days, Days);

    public IEnumerable<Chunk> Runs(IEnumerable<DateOnly> days, int longest = int.MaxValue) => Period.Ranges(days)
        .SelectMany(run => run.Days.Chunk(longest))
        .Select(run => new Chunk(this, new Period(run[0], run[^1])));

    // Ingest finds a report's name before its market, and OASIS writes N where there is none.
    private static string NameOf(string report, string parameters) => string.Join('_', parameters
        .Split('&', StringSplitOptions.RemoveEmptyEntries)
        .Select(parameter => parameter.Split('=')[1])
        .Where(value => value != "ALL")
        .Prepend(parameters is "" || parameters.Contains("market_run_id") ? report : $"{report}_N"));
}

/// <summary>What one request asks for.</summary>
internal sealed record Chunk(OasisQuery Query, Period Period)
{
    public bool IsOneDay => Period.FirstDay == Period.LastDay;

    /// <summary>What follows the service's address.</summary>
    public string Target => Query.IsGroup
        ? $"GroupZip?groupid={Query.Report}&version={Query.Version}&startdatetime={Time(Period.Start)}&resultformat=6"
        : ($"SingleZip?queryname={Query.Report}&version={Query.Version}"
            + $"&startdatetime={Time(Period.Start)}&enddatetime={Time(Period.End)}&resultformat=6&{Query.Parameters}")
            .TrimEnd('&');

    public Chunk Only(DateOnly day) => this with { Period = new Period(day, day) };

    public Uri Address(Uri baseAddress) => new($"{baseAddress.GetLeftPart(UriPartial.Path).TrimEnd('/')}/{Target}");

    public override string ToString() => $"{Query.Name} {Period.FirstDay:O}{(IsOneDay ? "" : $"..{Period.LastDay:O}")}";

    private static string Time(DateTime instant) => $"{instant:yyyyMMdd'T'HH':'mm}-0000";
}
