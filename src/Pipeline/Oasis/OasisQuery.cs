using RseReports.Metrics;
using RseReports.Metrics.Market;

namespace RseReports.Pipeline.Oasis;

/// <summary>A row of <c>oasis-reports.csv</c>: one report, for one market or test run.</summary>
/// <param name="Days">
/// Trade dates to ask for at once. Under 31, as an autumn month is an hour over OASIS's limit.
/// </param>
internal sealed record OasisQuery(string Report, int Version, int Days, string Parameters)
{
    public static IReadOnlyList<OasisQuery> All { get; } = Load();

    /// <summary>Such as <c>ENE_EIM_TRANSFER_RTD</c>.</summary>
    public string Name => string.Join('_', Parameters.Split('&', StringSplitOptions.RemoveEmptyEntries)
        .Select(parameter => parameter.Split('=')[1]).Where(value => value != "ALL").Prepend(Report));

    public static IReadOnlyList<OasisQuery> Named(IReadOnlyList<string> reports)
    {
        var known = All.Select(query => query.Report).Distinct().ToList();
        var asked = reports.Select(report => report.Trim().ToUpperInvariant()).ToList();
        return asked.Except(known).FirstOrDefault() is { } unknown
            ? throw new InputException(
                $"Fetch knows no report {unknown}.{Spelling.Suggest(unknown, known)} "
                + $"It knows {string.Join(", ", known)}.")
            : [.. All.Where(query => asked.Count == 0 || asked.Contains(query.Report))];
    }

    /// <summary>Unbroken runs of the days, none longer than <see cref="Days"/>.</summary>
    public IEnumerable<Chunk> Split(IEnumerable<DateOnly> days) => days
        .Select((day, index) => (Day: day, Run: day.DayNumber - index))
        .GroupBy(entry => entry.Run, entry => entry.Day)
        .SelectMany(run => run.Chunk(Days))
        .Select(run => new Chunk(this, new Period(run[0], run[^1])));

    private static List<OasisQuery> Load()
    {
        using var text = new StreamReader(typeof(OasisQuery).Assembly.GetManifestResourceStream("oasis-reports.csv")!);
        return
        [
            .. text.ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => new OasisQuery(cells[0], int.Parse(cells[1]), int.Parse(cells[2]), cells[3])),
        ];
    }
}

/// <summary>What one request asks for.</summary>
internal sealed record Chunk(OasisQuery Query, Period Period)
{
    public bool IsOneDay => Period.FirstDay == Period.LastDay;

    public Chunk Only(DateOnly day) => this with { Period = new Period(day, day) };

    public Uri Address(Uri baseAddress) => new(
        ($"{baseAddress.GetLeftPart(UriPartial.Path).TrimEnd('/')}/SingleZip"
        + $"?queryname={Query.Report}&version={Query.Version}"
        + $"&startdatetime={Time(Period.Start)}&enddatetime={Time(Period.End)}&resultformat=6&{Query.Parameters}")
        .TrimEnd('&'));

    public override string ToString() => $"{Query.Name} {Period.FirstDay:O}{(IsOneDay ? "" : $"..{Period.LastDay:O}")}";

    private static string Time(DateTime instant) => $"{instant:yyyyMMdd'T'HH':'mm}-0000";
}
