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
        var folder = line.RequiredPath(Option.Report);
        var faults = Reproduction.Check(folder, line.RunOptions(), log);
        log.Info(string.Join("\n  ", faults.Count == 0
            ? Reproduction.Caveats(folder).Prepend("Reproduced: every file is byte-identical.")
            : faults.Prepend("Not reproduced:")));
        return faults.Count == 0 ? Invocation.Succeeded : Invocation.Different;
    }
}
