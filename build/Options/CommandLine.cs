using RseReports.Build.Tasks;
using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Build.Options;

/// <summary>The options of one run: the command line, over cake.config, over the defaults.</summary>
internal sealed class CommandLine
{
    private readonly Dictionary<string, string> given;
    private readonly Dictionary<string, string> configured = [];

    private CommandLine(string[] arguments, string workingFolder)
    {
        WorkingFolder = workingFolder;
        var words = new Arguments(arguments);
        given = words.Values;
        Target = TaskList.Resolve(Text(Option.Target)!);
        Answer = words.AsksForHelp ? HelpTask.For(Target) : words.AsksForVersion ? HelpTask.Version : null;
        if (Answer is null)
        {
            // A misspelt name goes first, as it may be the cause of the other faults.
            OptionNames.RefuseUnknown(given.Keys, Target);
            words.RefuseFaults();
            var optionKeys = TaskList.Options.Select(option => option.ConfigKey).OfType<string>();
            configured = ConfigFile.Read(workingFolder, [.. optionKeys, .. OptionNames.MethodKeys]);
        }
    }

    public string WorkingFolder { get; }

    public RseTask Target { get; }

    /// <summary>What to print in place of a run, for <c>--help</c> or <c>--version</c>.</summary>
    public string? Answer { get; }

    /// <summary>Null unless a level is named, as Cake names them: in full or by its first letter.</summary>
    public Verbosity? Verbosity => Text(Option.Verbosity)?.ToLowerInvariant() switch
    {
        "quiet" or "q" or "minimal" or "m" => Build.Verbosity.Quiet,
        "normal" or "n" => Build.Verbosity.Normal,
        "verbose" or "v" => Build.Verbosity.Verbose,
        "diagnostic" or "d" => Build.Verbosity.Diagnostic,
        _ => null,
    };

    public IEnumerable<string> HostArguments =>
        [$"--target={Target.Name}", .. OptionNames.HostSwitches.Where(given.ContainsKey).Select(name => $"--{name}")];

    public MethodSettings Method => new(OptionNames.MethodKeys
        .Where(key => given.ContainsKey(key) || configured.ContainsKey(key))
        .Select(key =>
            KeyValuePair.Create(key[Option.MethodPrefix.Length..], given.GetValueOrDefault(key) ?? configured[key])));

    public static CommandLine Parse(string[] arguments, string workingFolder) => new(arguments, workingFolder);

    /// <summary>Refuses another target's option, since ignoring it would give the user a different result.</summary>
    public void CheckTarget(ConsoleLog log)
    {
        if (OptionNames.OfOtherTargets(given.Keys, Target).ToList() is [_, ..] idle)
        {
            throw new InputException(string.Join('\n', idle));
        }

        if (IsGiven(Option.Verbosity) && Verbosity is null)
        {
            log.Warn($"--verbosity has '{Text(Option.Verbosity)}', but takes quiet, normal, verbose or diagnostic.");
        }
    }

    public bool IsGiven(Option option) => given.ContainsKey(option.Name);

    public string? Text(Option option) =>
        given.GetValueOrDefault(option.Name) ?? configured.GetValueOrDefault(option.ConfigKey ?? "") ?? option.Default;
}
