using System.Diagnostics;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using RseReports.Benchmarks.Scale;

namespace RseReports.Benchmarks;

internal static class Program
{
    public static int Main(string[] arguments)
    {
        if (arguments is [MeasuredRun.ChildMode, .. var options])
        {
            var exitCode = Build.Program.Main(options);
            Console.WriteLine(Process.GetCurrentProcess().PeakWorkingSet64);
            return exitCode;
        }

        // Each is run even if one before it missed a target.
        var met = (arguments.Length == 0 ? ["solvers", "scale", "mapped"] : arguments).Select(suite => suite switch
        {
            "solvers" => Solvers(),
            "scale" => FullMarket.Measure(),
            "mapped" => MappedFiles.Measure(days: 5),
            "mapped-quarter" => MappedFiles.Measure(days: 91),
            "daily-files" => DailyFiles.Measure(),
            "targets" => EveryTarget.Measure(),
            "ten-times" => TenTimes.Measure(),
            "site" => SiteArchive.Measure(),
            "explain" => Explanations.Measure(),
            "start-up" => StartUp.Measure(),
            _ => Unknown(suite),
        }).ToList();
        return met.All(all => all) ? 0 : 1;
    }

    private static bool Solvers()
    {
        // In process, because the default toolchain would restore and build a copy of the solution for each run.
        var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance).AsDefault();
        var config = DefaultConfig.Instance.AddJob(job);
        return BenchmarkRunner.Run(typeof(Program).Assembly, config)
            .All(summary => summary.Reports.All(report => report.Success));
    }

    private static bool Unknown(string suite)
    {
        Console.Error.WriteLine(
            $"There is no suite {suite}. Choose solvers, scale, mapped, mapped-quarter, "
            + "daily-files, explain, site, targets, ten-times or start-up.");
        return false;
    }
}
