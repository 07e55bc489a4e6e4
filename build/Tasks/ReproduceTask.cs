using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit;

namespace RseReports.Build.Tasks;

[TaskName("Reproduce")]
[TaskDescription("Rebuilds the output folder --report from its manifest and compares bytes")]
public sealed class ReproduceTask : RseTask
{
    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var faults = Reproduction.Check(line.RequiredPath(Option.Report), line.RunOptions(), log);
        log.Info(faults.Count == 0
            ? "Reproduced: every file is byte-identical."
            : string.Join("\n  ", faults.Prepend("Not reproduced:")));
        return faults.Count == 0 ? Invocation.Succeeded : Invocation.Different;
    }
}
