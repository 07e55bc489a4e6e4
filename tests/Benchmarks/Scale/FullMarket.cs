using RseReports.Build;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Benchmarks.Scale;

internal static class FullMarket
{
    private static readonly string[] Ingest = ["--target=Ingest", "--data=data"];
    private static readonly string[] Report =
        ["--target=QuarterlyReport", "--data=data", "--period=2025-Q1", "--out=report"];

    public static bool Measure()
    {
        using var files = new SyntheticFiles();
        var folder = files.Scratch.Root;
        var board = new Scoreboard($"23 synthetic areas and 15 months, {files.Gigabytes:0.00} GB of CSV");

        var startUp = MeasuredRun.Overhead(folder);
        board.Add("Start-up of the runtime and Cake, left out below", startUp, "s");
        MeasuredRun Run(string[] options) => MeasuredRun.Of(folder, options).Less(startUp);

        var (warehouse, loaded) = (files.Scratch["artifacts/warehouse.duckdb"], files.Scratch["loaded.duckdb"]);
        var ingest = Run(Ingest);
        CopyToDisk(warehouse, loaded);
        var template = File.ReadAllText(Path.Combine(BuiltInTemplates.Folder, "quarterly.md"));
        MeasuredRun Edit(string option, string text)
        {
            File.WriteAllText(files.Scratch[$"{option}.md"], $"{text}\nOne more sentence.\n");
            return Run([.. Report, $"--{option}={option}.md"]);
        }

        // Interleaved, so that other load on the host slows the baseline too.
        var turns = Enumerable.Range(0, MeasuredRun.Repeats).Select(_ =>
        {
            var bare = MeasuredRun.Time(() => BareLoad(files));
            CopyToDisk(loaded, warehouse);
            return (Baseline: bare, First: Run(Report), Again: Run(Report),
                Notes: Edit("notes", "# Failures\n"), Template: Edit("template", template));
        }).ToList();
        var baseline = MeasuredRun.Median(turns.Select(turn => turn.Baseline));
        board.Add("Baseline: DuckDB's `read_csv` into tables", baseline, "s");
        void AddMultiple(string measure, IEnumerable<MeasuredRun> runs, double atMost)
        {
            var seconds = MeasuredRun.Median(runs.Select(run => run.Seconds));
            board.Add($"{measure} ({seconds:0.0} s)", seconds / baseline, "times the baseline", atMost);
        }

        AddMultiple("First ingest", [ingest], atMost: 1.6);
        AddMultiple("QuarterlyReport from the loaded warehouse", turns.Select(turn => turn.First), atMost: 0.9);
        board.Add("Its PDF", new FileInfo(turns[0].First.Lines[^1]).Length / 1e6, "MB", atMost: 8);
        AddMultiple("Again, with nothing changed", turns.Select(turn => turn.Again), atMost: 0.15);
        AddMultiple("After editing the notes", turns.Select(turn => turn.Notes), atMost: 0.25);
        AddMultiple("After editing the template", turns.Select(turn => turn.Template), atMost: 0.25);
        var recomputed = turns.Sum(turn => turn.Notes.MetricsComputed + turn.Template.MetricsComputed);
        board.Add("Metrics recomputed for those", recomputed, "metrics", atMost: 0);
        var (oneArea, allAreas) = AreaReports(files, Run);
        AddMultiple("One AreaReport, after the quarterly report", oneArea, atMost: 0.33);
        AddMultiple("All 23 area reports, likewise", [allAreas], atMost: 2.5);
        AddMultiple("The uncertainty stage alone", [new MeasuredRun(UncertaintyStage(files), 0, [])], atMost: 0.38);

        AddOneDay(files);
        IEnumerable<MeasuredRun> NextMorning(Func<int, string[]> options) =>
            Enumerable.Range(0, MeasuredRun.Repeats).Select(turn =>
            {
                CopyToDisk(loaded, warehouse);
                return Run(options(turn));
            });
        AddMultiple("Ingest of a new day's files", NextMorning(_ => Ingest), atMost: 0.23);
        AddMultiple(
            "That ingest and the day's AreaReport, in one run",
            NextMorning(turn => ["--target=AreaReport", "--data=data", "--period=latest", $"--out=note-{turn}"]),
            atMost: 0.3);
        var peak = turns.Select(turn => turn.First).Concat([.. oneArea, allAreas, ingest])
            .Max(run => run.PeakGibibytes);
        board.Add("Peak memory of any of these", peak, "GiB", atMost: 2);
        return board.AllMet;
    }

    /// <summary>Each starts from the warehouse as the quarterly report left it.</summary>
    private static (List<MeasuredRun> One, MeasuredRun All) AreaReports(
        SyntheticFiles files, Func<string[], MeasuredRun> run)
    {
        var (warehouse, reported) = (files.Scratch["artifacts/warehouse.duckdb"], files.Scratch["reported.duckdb"]);
        string[] target = ["--target=AreaReport", "--data=data", "--period=2025-Q1"];
        CopyToDisk(warehouse, reported);
        MeasuredRun Fresh(params string[] options)
        {
            CopyToDisk(reported, warehouse);
            return run([.. target, .. options]);
        }

        var one = Enumerable.Range(0, MeasuredRun.Repeats).Select(turn => Fresh($"--out=area-{turn}")).ToList();
        return (one, Fresh("--area=all", "--out=areas"));
    }

    /// <summary>Left in the cache, the copy would be written out during the run that is timed.</summary>
    private static void CopyToDisk(string from, string to)
    {
        File.Copy(from, to, overwrite: true);
        using var copy = File.Open(to, FileMode.Open);
        copy.Flush(flushToDisk: true);
    }

    private static void BareLoad(SyntheticFiles files)
    {
        File.Delete(files.Scratch["baseline.duckdb"]);
        using var database = Database.OpenFile(files.Scratch["baseline.duckdb"], files.Scratch["spill"]);
        foreach (var table in InputTables.All.Where(table => files.Of(table).Length > 0))
        {
            database.Execute($"create table {table.Name} as from {SyntheticFiles.Read(table, files.Of(table))}");
        }
    }

    /// <summary>From the input tables to every uncertainty result, on a warehouse that holds no metric yet.</summary>
    private static double UncertaintyStage(SyntheticFiles files) => LoadedMarket.Use(
        new RunOptions(files.Scratch["data"], files.Scratch["loaded.duckdb"], files.Scratch.Root),
        new ConsoleLog(TextWriter.Null, Console.Error, showsProgress: false),
        market =>
        {
            var session = market.OpenSession(ReportKind.Quarterly);
            var results = session.Catalog.Results
                .Where(result => result.Name.StartsWith("uncertainty_") && !result.Name.Contains("_adder"))
                .Where(result => !result.ComparesReadings);
            return MeasuredRun.Time(() =>
                results.ToList().ForEach(result => session.Query($"select count(*) from {result.Name}")));
        });

    /// <summary>The market's last day once more, as the day after.</summary>
    private static void AddOneDay(SyntheticFiles files)
    {
        using var database = Database.InMemory();
        var timedByArea = InputTables.All
            .Where(table => table.Keys.Any(key => key.Name == "area") && table.Minutes is not null);
        foreach (var table in timedByArea)
        {
            // An exact copy of a day's forecasts would be asked about.
            var moved = table.Name == "forecasts" ? ", load_mw + 1 as load_mw, wind_mw + 1 as wind_mw" : "";
            database.Execute($"""
                copy (
                  select * replace (
                    strftime(interval_start + interval 1 day, '%Y-%m-%dT%H:%M:%SZ') as interval_start{moved})
                  from {SyntheticFiles.Read(table, files.Of(table).Order(StringComparer.Ordinal).Last())}
                  where interval_start >= '2025-03-31 07:00:00'
                ) to {SqlText.Literal(files.Scratch[$"data/synthetic-{table.Name}-2025-04-01.csv"])}
                """);
        }
    }
}
