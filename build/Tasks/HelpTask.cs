using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline;

namespace RseReports.Build.Tasks;

[TaskName("Help")]
[TaskDescription("Lists the targets and options")]
public sealed class HelpTask : RseTask
{
    internal override int Run(CommandLine line, ConsoleLog log)
    {
        log.Info($"""
            RseReports {ProgramVersion.Number}: reports on the resource sufficiency evaluation

            Usage: dotnet cake --target=NAME [options]     in a checkout
                   rse-reports --target=NAME [options]     as an installed tool

            Targets
            {string.Join('\n', TaskList.All.Select(task => $"  {task.Name,-18}{task.Description}"))}

            Options
            {string.Join('\n', Option.All.Skip(1).Select(Describe))}
              {"--method_NAME=VALUE",-22}Overrides a [Method] setting of cake.config

            Exit code 0 is success, 1 a difference found by Diff or Reproduce, and 2 an error.
            """);
        return Invocation.Succeeded;
    }

    private static string Describe(Option option) =>
        $"  {option,-22}{option.Help}{(option.Default is null ? "" : $" (default: {option.Default})")}";
}
