using System.Diagnostics;

namespace RseReports.Benchmarks.Scale;

/// <summary>One run of the program in a process of its own, timed from start to exit.</summary>
internal sealed record MeasuredRun(double Seconds, double PeakGibibytes, IReadOnlyList<string> Lines)
{
    public const string ChildMode = "child";
    public const int Repeats = 3;

    public int MetricsComputed => Lines.Count(line => line.StartsWith("Metric "));

    public MeasuredRun Less(double seconds) => this with { Seconds = Seconds - seconds };

    public static MeasuredRun Of(string workingFolder, params string[] options)
    {
        var start = new ProcessStartInfo(
            "dotnet", [typeof(MeasuredRun).Assembly.Location, ChildMode, .. options, "--verbosity=verbose"])
        {
            WorkingDirectory = workingFolder,
            RedirectStandardOutput = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var lines = process.StandardOutput.ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        process.WaitForExit();
        return process.ExitCode == 0
            ? new MeasuredRun(clock.Elapsed.TotalSeconds, double.Parse(lines[^1]) / (1 << 30), lines[..^1])
            : throw new InvalidOperationException(
                $"{string.Join(' ', options)} failed with exit code {process.ExitCode}.");
    }

    /// <summary>The seconds that any command takes, start-up included.</summary>
    public static double Command(string folder, params string[] words) => Time(() =>
    {
        using var process = Process.Start(
            new ProcessStartInfo(words[0], words[1..]) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        process.BeginOutputReadLine();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)) || process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{string.Join(' ', words)} failed.");
        }
    });

    /// <summary>The seconds that the runtime and Cake take to start, which the suites subtract.</summary>
    public static double Overhead(string folder) =>
        Enumerable.Range(0, Repeats).Min(_ => Of(folder, "--target=Help").Seconds);

    public static double Median(IEnumerable<double> seconds) => seconds.Order().ElementAt(seconds.Count() / 2);

    public static double Time(Action work)
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    }
}
