using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Publishing;

/// <summary>Finds what makes a release partial. Failures are rare, so one missing day can hold them all.</summary>
internal static class MissingTests
{
    /// <summary>A sentence for each cause. Empty if the period can be published.</summary>
    public static List<string> In(LoadedMarket market, ReportKind kind, IReadOnlyList<MissingDownload> notDownloaded)
    {
        var session = market.OpenSession(kind);
        var period = session.Settings.Period;
        bool Meets(DateOnly first, DateOnly last) => first <= period.LastDay && last >= period.FirstDay;
        var setAside = market.Ingested.Files.SelectMany(file => file.Sources).Where(source =>
            source.SetAside is not null && IsOfTests(source.Report)
            && (ReportNames.NamedDays(source.Place()) is not var (first, last) || Meets(first, last)));
        string?[] causes =
        [
            session.Query("from tested_areas limit 1").Rows.Count == 0 ? $"{period.Label} has no test results."
            : PartialDates.OfTests(session) is { } dates ? $"{period.Label} is {dates}."
            : null,
            .. setAside.Take(1).Select(source => $"A download of tests was set aside: {source.Path}."),
            .. notDownloaded.Where(missing => missing.Chunk is var (query, days)
                && IsOfTests(query.Report) && Meets(days.FirstDay, days.LastDay)).Take(1).Select(each => each.Summary),
        ];
        return [.. causes.OfType<string>()];
    }

    private static bool IsOfTests(string? report) => MappingLibrary.BuiltIn
        .Any(mapping => mapping.Table!.Name == "rse_tests" && mapping.Signature!.Reports.Contains(report));
}
