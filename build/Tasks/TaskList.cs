using System.Reflection;
using Cake.Frosting;
using RseReports.Metrics;

namespace RseReports.Build.Tasks;

internal static class TaskList
{
    public static IReadOnlyList<(string Name, string Description)> All { get; } =
    [
        .. typeof(TaskList).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(RseTask)) && !type.IsAbstract)
            .Select(type => (
                type.GetCustomAttribute<TaskNameAttribute>()!.Name,
                type.GetCustomAttribute<TaskDescriptionAttribute>()!.Description))
            .OrderBy(task => task.Name, StringComparer.Ordinal),
    ];

    public static string Resolve(string written) =>
        All.Select(task => task.Name).FirstOrDefault(name => name.Equals(written, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"There is no target {written}.{Spelling.Suggest(written, All.Select(task => task.Name))} "
            + "--target=Help lists them.");
}
