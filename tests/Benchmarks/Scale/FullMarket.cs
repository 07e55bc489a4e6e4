using RseReports.Build;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Benchmarks.Scale;

internal static class FullMarket
{
    private const int Repeats = 3;

    private static readonly string[] Ingest = ["--target=Ingest", "--data=data"];
    private static readonly string[] Report =
        ["--target=QuarterlyReport", "--data=data", "--period=2025-Q1", "--out=report"];

    public static bool Measure()
    {
        using var files = new SyntheticFiles();
        var folder = files.Scratch.Root;
        var board = new Scoreboard($"23 synthetic areas and 15 months, {files.Gigabytes:0.00} GB of CSV");

        var startUp = Enumerable.Range(0, Repeats).Min(_ => MeasuredRun.Of(folder, "--target=Help").Seconds);
        board.Add("Start-up of the runtime and Cake, left out below", startUp, "s");
        MeasuredRun Run(string[] options) => MeasuredRun.Of(folder, options).Less(startUp);

        var baseline = Median(Enumerable.Range(0, Repeats).Select(_ => MeasuredRun.Time(() => BareLoad(files))));
        board.Add("Baseline: DuckDB's `read_csv` into tables", baseline, "s");
        void AddMultiple(string measure, double seconds, double atMost) =>
            board.Add($"{measure} ({seconds:0.0} s)", seconds / baseline, "times the baseline", atMost);

        var ingest = Run(Ingest);
        AddMultiple("First ingest", ingest.Seconds, atMost: 3);
        var (warehouse, loaded) = (files.Scratch["artifacts/warehouse.duckdb"], files.Scratch["loaded.duckdb"]);
        CopyToDisk(warehouse, loaded);

        var reports = Enumerable.Range(0, Repeats).Select(_ =>
        {
            CopyToDisk(loaded, warehouse);
            return Run(Report);
        }).ToList();
        AddMultiple("QuarterlyReport from the loaded warehouse", Median(reports.Select(run => run.Seconds)), 1.3);
        board.Add("Its PDF", new FileInfo(reports[0].Lines[^1]).Length / 1e6, "MB", atMost: 8);
        AddMultiple("Again, with nothing changed", Run(Report).Seconds, atMost: 0.15);

        List<MeasuredRun> Edit(string option, string text) => [.. Enumerable.Range(1, Repeats).Select(edit =>
        {
            File.WriteAllText(files.Scratch[$"{option}.md"], $"{text}\nThis is edit {edit}.\n");
            return Run([.. Report, $"--{option}={option}.md"]);
        })];
        var noted = Edit("notes", "# Failures\n");
        var edited = Edit("template", File.ReadAllText(Path.Combine(BuiltInTemplates.Folder, "quarterly.md")));
        AddMultiple("After editing the notes", Median(noted.Select(run => run.Seconds)), atMost: 0.25);
        AddMultiple("After editing the template", Median(edited.Select(run => run.Seconds)), atMost: 0.25);
        board.Add(
            "Metrics recomputed for those", noted.Concat(edited).Sum(run => run.MetricsComputed), "metrics", atMost: 0);
        var areaRuns = AreaReports(files, board, Run);
        board.Add("The uncertainty stage alone", UncertaintyStage(files), "s", atMost: 5);

        AddOneDay(files);
        board.Add("Ingest after adding one day's files", Run(Ingest).Seconds, "s", atMost: 3);
        var peak = reports.Concat(areaRuns).Concat(edited).Append(ingest).Max(run => run.PeakGibibytes);
        board.Add("Peak memory of any of these", peak, "GiB", atMost: 2);
        return board.AllMet;
    }

    private static double Median(IEnumerable<double> seconds) => seconds.Order().ElementAt(Repeats / 2);

    /// <summary>Each starts from the warehouse as the quarterly report left it.</summary>
    private static MeasuredRun[] AreaReports(SyntheticFiles files, Scoreboard board, Func<string[], MeasuredRun> run)
    {
        var (warehouse, reported) = (files.Scratch["artifacts/warehouse.duckdb"], files.Scratch["reported.duckdb"]);
        string[] target = ["--target=AreaReport", "--data=data", "--period=2025-Q1"];
        CopyToDisk(warehouse, reported);
        var one = run([.. target, "--out=area"]);
        board.Add("One AreaReport, after the quarterly report", one.Seconds, "s", atMost: 5);
        CopyToDisk(reported, warehouse);
        var all = run([.. target, "--area=all", "--out=areas"]);
        board.Add("All 23 area reports, likewise", all.Seconds, "s", atMost: 40);
        return [one, all];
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
        foreach (var table in InputTables.All)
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
                .Where(result => result.Name.StartsWith("uncertainty_") && result.Name != "uncertainty_adder")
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
            database.Execute($"""
                copy (
                  select * replace (strftime(interval_start + interval 1 day, '%Y-%m-%dT%H:%M:%SZ') as interval_start)
                  from {SyntheticFiles.Read(table, files.Of(table).Order(StringComparer.Ordinal).Last())}
                  where interval_start >= '2025-03-31 07:00:00'
                ) to {SqlText.Literal(files.Scratch[$"data/synthetic-{table.Name}-2025-04-01.csv"])}
                """);
        }
    }
}
