using RseReports.Build.Options;
using RseReports.Metrics;

namespace RseReports.Build.Tasks;

internal static class TaskList
{
    public static IReadOnlyList<RseTask> All { get; } =
    [
        .. typeof(TaskList).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(RseTask)) && !type.IsAbstract)
            .Select(type => (RseTask)Activator.CreateInstance(type)!)
            .OrderBy(task => task.Name, StringComparer.Ordinal),
    ];

    /// <summary>Every option of any target. Where help texts differ, the reports' is used.</summary>
    public static IReadOnlyList<Option> Options { get; } =
    [
        .. Option.OfEveryTarget.Concat(new QuarterlyReportTask().Options).Concat(All.SelectMany(task => task.Options))
            .DistinctBy(option => option.Name),
    ];

    public static RseTask Resolve(string written) =>
        All.FirstOrDefault(task => task.Name.Equals(written, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"There is no target {written}.{Spelling.Suggest(written, All.Select(task => task.Name))} "
            + "--target=Help lists them.");
}
