using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;

namespace RseReports.Benchmarks.Scale;

/// <summary>Explain of the first numbers of a quarterly report, against making that report.</summary>
internal static class Explanations
{
    private const int Numbers = 6;

    public static bool Measure()
    {
        using var scratch = new ScratchFolder();
        MeasuredRun.Of(scratch.Root, "--target=SampleData", "--data=data", "--areas=8", "--months=15");
        var board = new Scoreboard($"Explain of {Numbers} numbers of a report, on 8 synthetic areas and 15 months");
        var startUp = MeasuredRun.Overhead(scratch.Root);

        // Like an auditor's first command, each run starts with the raw data loaded and no metric computed.
        MeasuredRun.Of(scratch.Root, "--target=Ingest", "--data=data", "--warehouse=loaded.duckdb");
        MeasuredRun Run(params string[] options)
        {
            File.Copy(scratch["loaded.duckdb"], scratch["fresh.duckdb"], overwrite: true);
            return MeasuredRun.Of(scratch.Root, [.. options, "--data=data", "--warehouse=fresh.duckdb"]).Less(startUp);
        }

        var report = Run("--target=QuarterlyReport", "--period=2025-Q1", "--out=report");
        var runs = NumbersFile.Parse(File.ReadAllText(scratch[$"report/{NumbersFile.Name}"]))
            .Where(number => number.Result != "")
            .DistinctBy(number => number.Result)
            .Take(Numbers)
            .Select(number => Run("--target=Explain", "--report=report", $"--number={number.Id}"))
            .ToList();
        board.Add("QuarterlyReport", report.Seconds, "s");
        board.Add("Its peak memory", report.PeakGibibytes, "GiB");
        board.Add("The slowest Explain", runs.Max(run => run.Seconds) / report.Seconds, "times the report", atMost: 1);
        var memory = runs.Max(run => run.PeakGibibytes) / report.PeakGibibytes;
        board.Add("The most memory of any", memory, "times the report's", atMost: 1);
        return board.AllMet;
    }
}
