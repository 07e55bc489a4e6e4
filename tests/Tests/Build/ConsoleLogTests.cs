using System.Diagnostics;
using RseReports.Build;
using RseReports.Metrics;
using RseReports.Tests.Support;

namespace RseReports.Tests.Build;

public sealed class ConsoleLogTests : IDisposable
{
    private readonly Workplace place = new();

    [Theory]
    [InlineData("normal", "Ingest Metrics Report Warning")]
    [InlineData("quiet", "Warning")]
    [Trait("Suite", "Full")]
    public void A_report_shows_a_few_stages_then_the_warnings_then_its_path(string level, string openings)
    {
        place.WithOneFailure().WithShortTemplate().Files.Write("data/raw/other.csv", "a,b\n1,2\n");
        var screen = new StringWriter { NewLine = "\n" };

        Program.Run(
            ["--target=MonthlyReport", "--period=2025-03", "--template=mine/short.md", $"--verbosity={level}"],
            place.Files.Root,
            new ConsoleLog(screen, screen, showsProgress: false));

        var lines = screen.ToString().TrimEnd().Split('\n');
        var kinds = lines[..^1].Where(line => !line.StartsWith(' ')).Select(line => line.Split(':')[0]).ToList();
        Assert.Equal(openings.Split(' '), kinds.Distinct().Order());
        Assert.All(kinds.SkipWhile(kind => kind != "Warning"), kind => Assert.Equal("Warning", kind));
        Assert.InRange(lines.Length, 2, 10);
        Assert.True(File.Exists(lines[^1]) && lines[^1].EndsWith(".pdf"), lines[^1]);
    }

    [Fact]
    public void Brief_warnings_count_what_they_leave_out_and_never_cut_what_to_install()
    {
        var files = Enumerable.Range(1, 10).Select(file => $"Missing data: file {file} has gaps.").ToList();
        string[] tables = ["a", "b", "a", "c", "d", LinearSolver.Need];

        var brief = BriefWarnings.Of([.. tables.Select(table => $"Missing data: {table}"), .. files]);

        Assert.Equal(
            [
                .. files[..8],
                "Missing data: a\n  and b\n  and c",
                $"The reruns of the market are left out. They need {LinearSolver.Need}.",
                "There are 3 more. --verbosity=verbose shows every warning.",
            ],
            brief);
    }

    [Fact]
    public void On_a_terminal_progress_is_one_line_that_the_next_message_wipes()
    {
        var screen = new StringWriter { NewLine = "\n" };
        var log = new ConsoleLog(screen, screen, showsProgress: true) { Verbosity = Verbosity.Normal };

        log.Stage("Metric first", "first run");
        log.Stage("Metric b", "first run");
        log.Info("done");

        Assert.Equal(
            "Metrics: computing what the warehouse lacks\n\r1: first\r2: b    \r    \rdone\n", screen.ToString());
    }

    // A test runner may start its children with Ctrl-C's signal ignored. The two signals share one handler.
    [UnixFact]
    [Trait("Suite", "Full")]
    public async Task A_stopped_run_says_what_it_left()
    {
        var program = typeof(Program).Assembly.Location;
        using var run = Process.Start(new ProcessStartInfo("dotnet", [program, "--target=QuarterlyReport"])
        {
            WorkingDirectory = place.Files.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

        await run.StandardOutput.ReadLineAsync();
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {run.Id}"]);
        var errors = await run.StandardError.ReadToEndAsync();
        await run.WaitForExitAsync();

        Assert.Matches("^Stopped in the stage .*No output was written", errors);
        Assert.Equal(143, run.ExitCode);
        Assert.False(Directory.Exists(place.Files["artifacts/reports"]));
    }

    public void Dispose() => place.Dispose();
}
