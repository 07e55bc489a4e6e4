using System.Diagnostics;
using RseReports.Build;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>Windows without its C++ runtime cannot load OR-Tools. Here a damaged library hides the real one.</summary>
[Trait("Suite", "Full")]
public sealed class MissingSolverTests : IDisposable
{
    private readonly Workplace place = new();

    [LinuxFact]
    public async Task Only_the_reruns_are_left_out_and_a_later_run_with_the_solver_puts_them_in()
    {
        place.Run("--target=SampleData --areas=2 --months=1").Succeeded();

        var study = await RunWithoutSolver("--target=ConformanceStudy", "--out=out");
        var (text, bare) = (place.Read("out/report.md"), place.Contents("out"));
        await RunWithoutSolver("--target=Metrics", "--out=metrics");
        place.Run("--target=ConformanceStudy --out=out").Succeeded();
        place.Run("--target=ConformanceStudy --out=whole --warehouse=fresh.duckdb").Succeeded();

        Assert.Contains("install the Microsoft Visual C++ Redistributable", study.Errors);
        Assert.Contains("The solver did not load", text);
        Assert.DoesNotMatch("lack of data|[Tt]his data", text);
        var whole = place.Contents("whole");
        Assert.Equal(whole, place.Contents("out"));
        Assert.Contains("results/rerun-fit.csv", whole.Keys.Except(bare.Keys));
        Assert.DoesNotContain(bare.Keys, file => file.StartsWith("results/") && bare[file] != whole[file]);
        Assert.Equal(whole["results/conformance.csv"], place.Contents("metrics")["results/conformance.csv"]);
    }

    public void Dispose() => place.Dispose();

    private async Task<Outcome> RunWithoutSolver(params string[] options)
    {
        place.Files.Write("damaged/libortools.so.9", "no library");
        using var run = Process.Start(new ProcessStartInfo("dotnet", [typeof(Program).Assembly.Location, .. options])
        {
            WorkingDirectory = place.Files.Root,
            Environment = { ["LD_LIBRARY_PATH"] = place.Files["damaged"] },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var printed = await Task.WhenAll(run.StandardOutput.ReadToEndAsync(), run.StandardError.ReadToEndAsync());
        await run.WaitForExitAsync();
        return new Outcome(run.ExitCode, printed[0], printed[1]).Succeeded();
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "This needs Linux's library path.";
    }
}
