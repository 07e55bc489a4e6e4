using Cake.Frosting;
using RseReports.Build.Options;

namespace RseReports.Build.Tasks;

[TaskName("Test")]
[TaskDescription("Runs the tests (in a checkout)")]
public sealed class TestTask : RseTask
{
    internal override string Example => "";

    internal override IReadOnlyList<Option> Options => [];

    internal override int Run(CommandLine line, ConsoleLog log) =>
        Checkout.Dotnet(Checkout.Root(line), "test", "tests/Tests", "--configuration", "Release");
}
