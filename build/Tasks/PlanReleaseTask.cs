using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Publishing;

namespace RseReports.Build.Tasks;

[TaskName("PlanRelease")]
[TaskDescription("Tells a scheduled job which month is due, and which earlier releases it needs")]
public sealed class PlanReleaseTask : RseTask
{
    internal override string Example => "--tags=tags.txt --out=plan.txt";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Tags, Option.Period.Meaning("A month to release even if it has been (default: the one that is due)"),
        Option.Date.Meaning("Today's date (default: by the clock)"),
        Option.Out.Meaning("A file to which the plan is added (default: print it)") with { Value = "FILE" },
    ];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var options = line.RunOptions();
        var plan = ReleasePlan.Of(
            File.ReadLines(line.RequiredPath(Option.Tags)),
            line.IsGiven(Option.Period) ? line.FixedPeriod() : null,
            options.Date ?? Fetching.Today);
        if (options.OutFolder is { } file)
        {
            File.AppendAllText(file, $"{plan}");
        }

        log.Info(plan.Month is null ? "No month is due." : $"{plan}".TrimEnd());
        return Invocation.Succeeded;
    }
}
