using Cake.Frosting;
using RseReports.Build.Options;

namespace RseReports.Build.Tasks;

/// <summary>A target that returns an exit code, and whose faults become messages.</summary>
public abstract class RseTask : FrostingTask<BuildContext>
{
    public sealed override void Run(BuildContext context) =>
        context.Invocation.Guard(() => Run(context.Invocation.Line!, context.Invocation.Log));

    internal abstract int Run(CommandLine line, ConsoleLog log);
}
