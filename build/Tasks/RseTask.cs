using System.Reflection;
using Cake.Frosting;
using RseReports.Build.Options;

namespace RseReports.Build.Tasks;

/// <summary>A target that returns an exit code, and whose faults become messages.</summary>
public abstract class RseTask : FrostingTask<BuildContext>
{
    internal string Name => GetType().GetCustomAttribute<TaskNameAttribute>()!.Name;

    internal string Description => GetType().GetCustomAttribute<TaskDescriptionAttribute>()!.Description;

    /// <summary>The options of a usual run.</summary>
    internal abstract string Example { get; }

    /// <summary>The options that have an effect, in the order of its help.</summary>
    internal abstract IReadOnlyList<Option> Options { get; }

    public sealed override void Run(BuildContext context) =>
        context.Invocation.Guard(() => Run(context.Invocation.Line!, context.Invocation.Log));

    /// <summary>What Ctrl-C leaves behind.</summary>
    internal virtual string WhenStopped(int reportsWritten) => "No report or raw file was changed.";

    internal abstract int Run(CommandLine line, ConsoleLog log);
}
