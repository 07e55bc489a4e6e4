using RseReports.Build.Tasks;
using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Build.Options;

/// <summary>Which names a target takes, and what to say of the others.</summary>
internal static class OptionNames
{
    /// <summary>Cake's own.</summary>
    public static IReadOnlyList<string> HostSwitches { get; } = ["description", "tree", "dryrun"];

    public static IReadOnlyList<string> MethodKeys { get; } =
        [.. MethodChoice.All.Select(choice => Option.MethodPrefix + choice.Name)];

    public static bool IsSwitch(string name) =>
        HostSwitches.Contains(name) || TaskList.Options.Any(option => option.Name == name && option.Value is null);

    public static void RefuseUnknown(IEnumerable<string> names, RseTask target)
    {
        if (names.Except(Names(TaskList.Options)).Except(HostSwitches).FirstOrDefault() is { } name)
        {
            throw new InputException($"There is no option --{name}.{Advice(name, target)}");
        }
    }

    /// <summary>A sentence for each name that only other targets take.</summary>
    public static IEnumerable<string> OfOtherTargets(IEnumerable<string> names, RseTask target) =>
        from name in names.Except(Names(Own(target))).Except(HostSwitches)
        let owners = TaskList.All.Where(task => Names(task.Options).Contains(name)).Select(task => task.Name).ToList()
        select $"--{name} is an option of {(owners.Count > 3 ? "other targets" : string.Join(" and ", owners))}, "
            + $"and does nothing for {target.Name}.{Advice(name, target)}";

    private static IEnumerable<Option> Own(RseTask target) => target.Options.Concat(Option.OfEveryTarget);

    private static IEnumerable<string> Names(IEnumerable<Option> options) => options.SelectMany(option =>
        option == Option.Method ? MethodKeys.Select(key => key.ToLowerInvariant()) : [option.Name]);

    private static string Advice(string name, RseTask target)
    {
        var suggestion = target.Options.FirstOrDefault(option => option.Guesses.Contains(name)) is { } meant
            ? $" Did you mean --{meant.Name}?"
            : Spelling.Suggest(name, Names(Own(target)), "--");
        return target is HelpTask
            ? $"{suggestion} Say what to do with --target; --target=Help lists the targets."
            : $"{suggestion} --target={target.Name} -- --help lists its options.";
    }
}
