using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Results;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Runs;

/// <summary>A warehouse that matches the data folder: the start of every target that reads numbers.</summary>
internal sealed class LoadedMarket(Database database, IngestResult ingested, RunOptions options, IRunLog log)
{
    public Database Database => database;

    public IngestResult Ingested => ingested;

    public bool IsSynthetic { get; } = database
        .Query(
            "select path from source_files union select member from source_files where member is not null",
            row => row.GetString(0))
        .Exists(DataSource.IsSynthetic);

    public static T Use<T>(RunOptions options, IRunLog log, Func<LoadedMarket, T> work) => WithWarehouse(options, log,
        (warehouse, request) =>
            work(new LoadedMarket(warehouse.Database, Ingestor.Run(warehouse, request, log), options, log)));

    public static T WithWarehouse<T>(RunOptions options, IRunLog log, Func<WarehouseFile, IngestRequest, T> work)
    {
        DataSource.RefuseWritingInside(options, options.WarehouseFile, "--warehouse");
        return WarehouseFile.Use(options.WarehouseFile, log, warehouse =>
            work(warehouse, new IngestRequest(DataSource.Choose(options, log))
            {
                Strict = options.Strict,
                OnlyFiles = options.OnlyFiles,
                IgnoredFolder = options.ArtifactsFolder,
            }));
    }

    /// <summary>The metrics for the period asked for, or for the kind's default period.</summary>
    public MetricSession OpenSession(ReportKind kind)
    {
        var period = PeriodChooser.Choose(options.Period, kind, Gaps.TradeDates(database));
        RefuseOutside(period, options.Days, "--days");
        RefuseOutside(period, options.ExcludedDays, "--exclude-days");
        return Session(new MetricSettings(period)
        {
            Method = options.Method,
            RulesDate = options.RulesDate,
            Area = options.Area is null ? null : KnownArea(options.Area, Session(new MetricSettings(period))),
            Days = [.. options.Days.Distinct().Order()],
            ExcludedDays = [.. options.ExcludedDays.Distinct().Order()],
        });
    }

    private MetricSession Session(MetricSettings settings) =>
        new(database, MetricCatalog.BuiltIn, settings, ingested.Fingerprints, log);

    private static string KnownArea(string asked, MetricSession lookups)
    {
        var codes = lookups.Query("select area from area_directory order by area").Rows
            .Select(row => (string)row[0]!)
            .ToList();
        var aliased = WeimArea.All.FirstOrDefault(area => asked.Equals(area.Alias, StringComparison.OrdinalIgnoreCase));
        var code = aliased?.Code ?? asked;
        return codes.Find(known => known == code)
            ?? codes.Find(known => known.Equals(code, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                $"The data has no area {asked}.{Spelling.Suggest(asked, codes)} It has: {string.Join(", ", codes)}.");
    }

    private static void RefuseOutside(Period period, IReadOnlyList<DateOnly> days, string option)
    {
        if (days.Where(day => !period.Contains(day)).Select(day => $"{day:O}").ToList() is [_, ..] outside)
        {
            throw new InputException($"{option} names {string.Join(", ", outside)}, outside the period {period}.");
        }
    }
}
