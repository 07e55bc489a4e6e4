using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;

namespace RseReports.Benchmarks.Scale;

/// <summary>
/// Each target that reads data, from its command to its exit, through <c>dotnet cake</c> and the installed tool. It
/// sets no goal: it shows where users wait.
/// </summary>
internal static class EveryTarget
{
    private static readonly string[] Reports =
        ["AreaReport", "MonthlyReport", "QuarterlyReport", "ConformanceStudy", "Metrics"];

    public static bool Measure()
    {
        using var market = new SyntheticFiles();
        var scratch = market.Scratch;
        MeasuredRun.Command(".", "dotnet", "cake", "--target=Pack", "--platforms=none", $"--out={scratch["packed"]}");
        MeasuredRun.Command(
            scratch.Root, "dotnet", "tool", "install", "RseReports", "--tool-path", "tool", "--source", "packed");
        DailyFiles.WriteSample(scratch);
        DailyFiles.Write(scratch, "own");

        (string Data, string Period)[] sets =
            [("own/new", DailyFiles.LastDay), ("own/daily", "2025-02"), ("data", "2025-02")];
        string[][] programs = [[scratch["tool/rse-reports"]], ["dotnet", "cake"]];
        var columns = sets.SelectMany(set => programs.Select(program => Turn(program, scratch[set.Data], set.Period)))
            .ToList();
        Console.WriteLine($"\nSeconds on {Environment.ProcessorCount} cores\n");
        Console.WriteLine("| Target | Day, tool | cake | Year, tool | cake | Market, tool | cake |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (var target in columns[^1].Keys)
        {
            var cells = columns.Select(column => column.TryGetValue(target, out var time) ? $"{time:0.0}" : "");
            Console.WriteLine($"| `{target}` | {string.Join(" | ", cells)} |");
        }

        return true;
    }

    /// <summary>The targets in turn on one warehouse, so each finds the metrics that those before it made.</summary>
    private static OrderedDictionary<string, double> Turn(string[] program, string data, string period)
    {
        using var scratch = new ScratchFolder();
        OrderedDictionary<string, double> seconds = [];
        void Run(string target, params string[] options) =>
            seconds[target] = MeasuredRun.Command(".", [.. program, $"--target={target}", .. options]);
        string[] loaded = [$"--data={data}", $"--warehouse={scratch["warehouse.duckdb"]}"];
        string Out(string name) => $"--out={scratch[name]}";

        Run("Ingest", loaded);
        Run("Inspect", loaded);
        Run("Query", [.. loaded, $"--period={period}", "--sql=intervals", Out("intervals.csv")]);
        foreach (var target in Reports)
        {
            Run(target, [.. loaded, $"--period={period}", Out(target)]);
        }

        var report = scratch["MonthlyReport"];
        var number = NumbersFile.Parse(File.ReadAllText(Path.Combine(report, NumbersFile.Name)))
            .First(each => each.Result != "");
        Run("Explain", [.. loaded, $"--report={report}", $"--number={number.Id}", Out("explained")]);
        var theirs = $"--against={scratch["AreaReport/results/intervals.csv"]}";
        Run("Reconcile", [.. loaded, $"--period={period}", theirs, Out("reconciled")]);
        Run("Diff", $"--old={report}", $"--new={report}", Out("diff"));
        Run("Reproduce", $"--data={data}", $"--report={report}", Out("reproduced"));
        if (period != DailyFiles.LastDay)
        {
            Run("Release", [.. loaded, $"--period={period}", "--preview", Out("releases/one")]);
            Run("Site", $"--releases={scratch["releases"]}", Out("site"));
        }

        return seconds;
    }
}
