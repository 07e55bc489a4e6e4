using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Runs;

/// <summary>A warehouse that matches the data folder: the start of every target that reads numbers.</summary>
internal sealed class LoadedMarket(Database database, IngestResult ingested, RunOptions options, IRunLog log)
{
    private readonly Dictionary<string, ReportInputs> inputs = [];
    private IReadOnlySet<DateOnly>? tradeDates;

    public IReadOnlySet<DateOnly> TradeDates => tradeDates ??= Gaps.TradeDates(database);

    public Database Database => database;

    public IngestResult Ingested => ingested;

    public bool IsSynthetic { get; } = ingested.Files.SelectMany(file => file.Sources)
        .Where(source => source.IsUsed())
        .Any(source => DataSource.IsSynthetic(source.Path) || DataSource.IsSynthetic(source.Member ?? ""));

    public static T Use<T>(RunOptions options, IRunLog log, Func<LoadedMarket, T> work) => WithWarehouse(options, log,
        (warehouse, request) =>
        {
            var ingested = Ingestor.Run(warehouse, request, log);

            // A run that is stopped later must not have to load the files again.
            warehouse.Database.Execute("checkpoint");
            return work(new LoadedMarket(warehouse.Database, ingested, options, log));
        });

    public static T WithWarehouse<T>(RunOptions options, IRunLog log, Func<WarehouseFile, IngestRequest, T> work)
    {
        DataSource.RefuseWritingInside(options, options.WarehouseFile, "--warehouse");
        return WarehouseFile.Use(options.WarehouseFile, log, warehouse =>
            work(warehouse, new IngestRequest(DataSource.Choose(options, log))
            {
                Strict = options.Strict,
                OnlyFiles = options.OnlyFiles,
                TimeZone = options.TimeZone,
                IsRelease1 = options.IsRelease1,
                IgnoredFolder = options.ArtifactsFolder,
            }));
    }

    /// <summary>The metrics for the period asked for, or for the kind's default period.</summary>
    /// <param name="area">A code that goes before the option, when each area gets a report.</param>
    public MetricSession OpenSession(ReportKind kind, string? area = null)
    {
        var period = ChoosePeriod(kind).Period;
        RefuseOutside(period, options.Days, "--days");
        RefuseOutside(period, options.ExcludedDays, "--exclude-days");
        var isAreaAlone = kind == ReportKind.Area;
        area ??= options.Area is not null ? AreaChooser.Known(options.Area, Lookups(kind))
            : isAreaAlone ? AreaChooser.Focus(Lookups(kind))
            : null;
        var files = Inputs(isAreaAlone ? area : null);
        return Session(Settings(kind) with
        {
            NamedFiles = [.. files.Named.Select(file => file.Path)],
            UnreadFiles = options.UnreadFiles ?? files.Unread,
            Area = area,
            IsAreaAlone = isAreaAlone,
            Days = [.. options.Days.Distinct().Order()],
            ExcludedDays = [.. options.ExcludedDays.Distinct().Order()],
        });
    }

    /// <summary>A session for finding areas. It has the run's settings, so that it invalidates no cache.</summary>
    public MetricSession Lookups(ReportKind kind, Period? period = null) =>
        Session(period is null ? Settings(kind) : Settings(kind) with { Period = period });

    /// <param name="area">Set for an area's own report.</param>
    public ReportInputs Inputs(string? area) => inputs.TryGetValue(area ?? "", out var known) ? known
        : inputs[area ?? ""] = ReportInputs.Of(ingested.Files, database, area);

    /// <summary>The run's period, and unless its dates were given, a sentence that says which and why.</summary>
    public (Period Period, string? Why) ChoosePeriod(ReportKind kind) => options is { Period: null, IsLatest: true }
        ? PeriodChooser.Latest(database)
        : PeriodChooser.Choose(options.Period, kind, TradeDates);

    private MetricSettings Settings(ReportKind kind) => new(ChoosePeriod(kind).Period)
    {
        Method = options.Method,
        RulesDate = options.RulesDate,
        OmittedSections = options.LeaveOut,
        IsRelease1 = options.IsRelease1,
    };

    private MetricSession Session(MetricSettings settings) =>
        new(database, MetricCatalog.BuiltIn, settings, ingested.Fingerprints, log);

    private static void RefuseOutside(Period period, IReadOnlyList<DateOnly> days, string option)
    {
        if (days.Where(day => !period.Contains(day)).Select(day => $"{day:O}").ToList() is [_, ..] outside)
        {
            throw new InputException($"{option} names {string.Join(", ", outside)}, outside the period {period}.");
        }
    }
}
