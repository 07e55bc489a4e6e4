using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Benchmarks.Scale;

/// <summary>The full market beside ten copies of it under other names, both from Parquet.</summary>
internal static class TenTimes
{
    public static bool Measure()
    {
        using var files = new SyntheticFiles();
        var board = new Scoreboard("230 synthetic areas against 23, from Parquet");
        var (once, tenfold) = (Run(files, copies: 1), Run(files, copies: 10));
        board.Add("Baseline: ingest of 23 areas", once[0].Seconds, "s");
        board.Add("Baseline: QuarterlyReport for 23 areas", once[1].Seconds, "s");
        board.Add("Ingest of 230 areas", tenfold[0].Seconds, "s");
        board.Add("QuarterlyReport for 230 areas", tenfold[1].Seconds, "s");
        var ratio = tenfold.Sum(run => run.Seconds) / once.Sum(run => run.Seconds);
        board.Add("Both, over the baseline", ratio, "times", atMost: 12);
        board.Add("Peak memory", tenfold.Max(run => run.PeakGibibytes), "GiB", atMost: 4);
        return board.AllMet;
    }

    private static MeasuredRun[] Run(SyntheticFiles files, int copies)
    {
        var folder = files.Scratch[$"times-{copies}"];
        Directory.CreateDirectory(Path.Combine(folder, "data"));
        using (var database = Database.InMemory())
        {
            var tableFiles = InputTables.All.SelectMany(table => files.Of(table), (table, file) => (table, file));
            foreach (var (table, file) in tableFiles)
            {
                var renamed = table.Columns
                    .Where(column => column.Kind == ColumnKind.Area || column.Name is "resource" or "name")
                    .Select(column => $"{column.Name} || if(copy_number = 0, '', '-' || copy_number) as {column.Name}")
                    .Concat(table.Minutes is null ? [] : ["interval_start::timestamptz as interval_start"]);
                var copy = Path.Combine(folder, "data", Path.ChangeExtension(Path.GetFileName(file), "parquet"));
                database.Execute($"""
                    copy (
                      select given.* replace ({string.Join(", ", renamed)})
                      from {SyntheticFiles.Read(table, file)} as given, range({copies}) as copies (copy_number))
                    to {SqlText.Literal(copy)}
                    """);
            }
        }

        return
        [
            MeasuredRun.Of(folder, "--target=Ingest", "--data=data", "--time-zone=UTC"),
            MeasuredRun.Of(folder, "--target=QuarterlyReport", "--data=data", "--time-zone=UTC"),
        ];
    }
}
