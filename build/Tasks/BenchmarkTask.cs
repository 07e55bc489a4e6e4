using Cake.Frosting;
using RseReports.Build.Options;

namespace RseReports.Build.Tasks;

[TaskName("Benchmark")]
[TaskDescription("Measures the solvers and the full-size market (in a checkout)")]
public sealed class BenchmarkTask : RseTask
{
    internal override string Example => "--suite=scale";

    internal override IReadOnlyList<Option> Options => [Option.Suite];

    internal override int Run(CommandLine line, ConsoleLog log) => Checkout.Dotnet(
        Checkout.Root(line),
        ["run", "--project", "tests/Benchmarks", "--configuration", "Release", "--", .. line.List(Option.Suite)]);
}
