using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>The target <c>Reconcile</c>: someone else's figures beside ours.</summary>
/// <param name="file">Their file. Null for the monitor's figures.</param>
internal sealed class ReconcileRun(string? file, RunOptions options, IRunLog log)
{
    /// <summary>The result that the file holds, where its header does not settle it.</summary>
    public string? Result { get; init; }

    public decimal Tolerance { get; init; }

    public string Folder => options.OutFolder ?? Path.Combine(options.ArtifactsFolder, "reconcile");

    private string Against => file is null ? MonitorFigures.Name : Path.GetFileName(file);

    /// <summary>Finds the faults of the command, before a download that may be slow.</summary>
    public void Check()
    {
        DataSource.RefuseWritingInside(options, Folder, "--out");
        DataSource.RefuseWritingInside(options, options.WarehouseFile, "--warehouse");
        var result = Result is null ? null : ResultNames.Find(Result);
        if (file is not null)
        {
            DataSource.RefuseWritingInside(options, File.Exists(file) ? file : throw new InputException(
                $"--against names {file}, which is no file. The figures that are built in are {MonitorFigures.Name}."),
                "--against");
        }
        else if (result is not null || options.IsLatest
            || (options.Period ?? MonitorFigures.Period) != MonitorFigures.Period)
        {
            throw new InputException(
                $"{MonitorFigures.Name} has its own period and results. Leave out --period and --result.");
        }
    }

    /// <param name="fetched">What was downloaded for this run, and what could not be.</param>
    public Reconciliation Run(IReadOnlyList<string> fetched)
    {
        using var scratch = new ScratchFolder();
        var own = file is null ? options with { Period = MonitorFigures.Period, AllowsSample = false } : options;
        if (file is null && !Ingestor.HasData(options.DataFolder))
        {
            // A fetch that brought nothing needs its report most of all.
            log.Warn("The data folder holds no data. --fetch downloads what the monitor's figures need.");
            own = own with { DataFolder = scratch["data"], WarehouseFile = scratch["empty.duckdb"] };
            MonitorFigures.WriteOptIns(own.DataFolder);
        }

        try
        {
            return Written(LoadedMarket.Use(own, log, market =>
                Compare(market, own, file is null ? MonitorFigures.Write(scratch.Root) : [(file, Result)])), fetched);
        }
        catch (InputException fault) when (file is null)
        {
            Written(new Reconciliation(Against, []) { Remarks = { ("The run stopped", [fault.Message]) } }, fetched);
            throw;
        }
    }

    /// <summary>The months or days that their rows name, as far as the data reaches. Null if they name none.</summary>
    private static Period? PeriodOf(List<Period> theirs, IReadOnlySet<DateOnly> ours)
    {
        var (first, last) = (ours.DefaultIfEmpty().Min(), ours.DefaultIfEmpty().Max());
        var met = theirs.FindAll(days => days.LastDay >= first && days.FirstDay <= last);
        return met.Count == 0 ? theirs.FirstOrDefault()
            : new(met.Min(days => days.FirstDay), met.Max(days => days.LastDay));
    }

    private Reconciliation Compare(LoadedMarket market, RunOptions own, List<(string File, string? Result)> files)
    {
        var areas = new AreaNames(market.Ingested.Files);
        var sheets = files.SelectMany(one => TheirSheet.Of(one.File, market.Database, own)
            .Select(sheet => new ResultChooser(sheet, one.Result, areas))).ToList();
        var period = own.Period
            ?? (own.IsLatest ? null : PeriodOf([.. sheets.SelectMany(sheet => sheet.Days)], market.TradeDates))
            ?? market.ChoosePeriod(ReportKind.Metrics).Period;
        var session = Open(market, own with { Period = period });
        var read = sheets.Select(sheet => (Sheet: sheet, Values: sheet.Read(session))).ToList();
        var unread = read.Where(one => one.Values is null).Select(one => one.Sheet.WhyNone(session)).ToList();
        var readings = read.Select(one => one.Values).OfType<SheetValues>().ToList();
        var comparisons = readings.GroupBy(reading => reading.Result)
            .Select(alike => new Comparison(session, alike.Key, [.. alike.SelectMany(one => one.Values)], Tolerance))
                .ToList();
        var values = comparisons.SelectMany(comparison => comparison.Values).ToList();
        if (values.Count == 0)
        {
            var empty = readings.SelectMany(one => one.Notes)
                .Prepend($"{Against} has a header, and no value under it.");
            throw new InputException(
                string.Join('\n', (readings.Count == 0 ? unread : empty).Take(Wording.MostListed)));
        }

        var hints = comparisons.SelectMany(Hints.Of).Concat(file is null ? Hints.OfLimits(session) : []).ToList();
        var aside = market.Ingested.Files.SelectMany(one => one.Sources).Count(source => source.SetAside is not null);
        string?[] ofData =
        [
            market.IsSynthetic ? "The data is synthetic. None of its numbers is real." : null,
            .. comparisons.Where(one => one.Lacks.Count > 0).Select(one =>
                $"{one.Result.ResultName} needs {string.Join(" and ", one.Lacks).Replace("`", "")}."),
            .. MissingData.Gaps(session).Select(gap => $"It has gaps: {gap}"),
            aside == 0 ? null : $"{Wording.Count(aside, "download")} set aside. {Reconciliation.TextFile} says why.",
        ];
        return new Reconciliation(
            $"{Against}, for {period}{(Tolerance > 0 ? $", within {Tolerance}" : "")}",
            file is null ? MonitorFigures.WithoutOwnDates(values) : values)
        {
            Remarks =
            {
                ("Hints", hints),
                ("Their figures",
                    file is null ? [MonitorFigures.Credit] : [.. readings.SelectMany(one => one.Notes), .. unread]),
                ("Our data", ofData.OfType<string>()),
            },
            Details = { ("Files", FileSummary.Of(market.Ingested.Files)) },
        };
    }

    private MetricSession Open(LoadedMarket market, RunOptions own)
    {
        var ingested = file is null ? MonitorFigures.Marked(market.Ingested) : market.Ingested;

        // A period with no data is no error here: each of their values is unknown.
        var session = market.TradeDates.Any(own.Period!.Contains)
            ? new LoadedMarket(market.Database, ingested, own, log).OpenSession(ReportKind.Metrics)
            : new MetricSession(market.Database, MetricCatalog.BuiltIn, new(own.Period), ingested.Fingerprints, log);
        if (file is null)
        {
            MonitorFigures.UseOptIns(market.Database);
        }

        return session;
    }

    private Reconciliation Written(Reconciliation found, IReadOnlyList<string> fetched)
    {
        found.Remarks.Add(("Fetched", fetched));
        found.Write(
            Folder, text => text.Replace(options.WarehouseFile, "WAREHOUSE").Replace(options.DataFolder, "DATA"));
        return found;
    }
}
