using Cake.Frosting;
using RseReports.Build.Options;

namespace RseReports.Build.Tasks;

[TaskName("Test")]
[TaskDescription("Runs the tests (in a checkout)")]
public sealed class TestTask : RseTask
{
    private enum Suite
    {
        Quick,
        Full,
    }

    internal override string Example => "--suite=quick";

    internal override IReadOnlyList<Option> Options =>
        [Option.Suite.Meaning("quick, which leaves out the slow tests, or full (default: full)")];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var suite = line.Text(Option.Suite) is null ? Suite.Full : line.Choice<Suite>(Option.Suite);
        string[] filter = suite == Suite.Quick ? ["--filter", "Suite!=Full"] : [];
        return Checkout.Dotnet(Checkout.Root(line), ["test", "tests/Tests", "--configuration", "Release", .. filter]);
    }
}
