using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline;

namespace RseReports.Build.Tasks;

[TaskName("Help")]
[TaskDescription("Lists the targets and the reports' options")]
public sealed class HelpTask : RseTask
{
    internal static string Version => $"RseReports {ProgramVersion.Number}";

    internal override string Example => "";

    internal override IReadOnlyList<Option> Options => [];

    internal static string For(RseTask target) => target is HelpTask ? Overview() : $"""
        {target.Name}: {target.Description}

        Example
          dotnet cake {$"--target={target.Name} {target.Example}".TrimEnd()}
          rse-reports {$"--target={target.Name} {target.Example}".TrimEnd()}

        Options
        {Describe(target)}
        """;

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        log.Info(Overview());
        return Invocation.Succeeded;
    }

    private static string Overview() => $"""
        {Version}: reports on the resource sufficiency evaluation

                            In a checkout                         Installed
          Run a target      dotnet cake --target=NAME [options]   rse-reports --target=NAME [options]
          Its own options   dotnet cake --target=NAME -- --help   rse-reports --target=NAME --help
          The version       dotnet cake -- --version              rse-reports --version

        Targets
        {string.Join('\n', TaskList.All.Select(task => $"  {task.Name,-18}{task.Description}"))}

        Options of the reports
        {Describe(new QuarterlyReportTask())}

        Exit code 0 is success, 1 a comparison that found a difference or no match, and 2 an error or a question.
        """;

    private static string Describe(RseTask target) => string.Join(
        '\n',
        target.Options.Concat([Option.Strict, Option.Verbosity]).Select(option =>
            $"  {option,-22}{option.Help}{(option.Default is null ? "" : $" (default: {option.Default})")}"));
}
