using RseReports.Build.Tasks;
using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Build.Options;

/// <summary>The options of one run: the command line, over cake.config, over the defaults.</summary>
internal sealed class CommandLine
{
    private const string MethodPrefix = "Method_";

    private static readonly string[] HostSwitches = ["description", "tree", "dryrun"];
    private static readonly string[] MethodKeys = [.. MethodChoice.All.Select(choice => MethodPrefix + choice.Name)];

    private readonly Dictionary<string, string> given = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> configured;

    private CommandLine(string workingFolder)
    {
        WorkingFolder = workingFolder;
        var optionKeys = Option.All.Select(option => option.ConfigKey).OfType<string>();
        configured = ConfigFile.Read(workingFolder, [.. optionKeys, .. MethodKeys]);
    }

    public string WorkingFolder { get; }

    public bool ShowsStackTraces => "diagnostic".Equals(Text(Option.Verbosity), StringComparison.OrdinalIgnoreCase);

    public IEnumerable<string> HostArguments =>
    [
        $"--target={TaskList.Resolve(Text(Option.Target)!)}",
        .. HostSwitches.Where(given.ContainsKey).Select(name => $"--{name}"),
    ];

    public MethodSettings Method => new(MethodKeys
        .Where(key => given.ContainsKey(key) || configured.ContainsKey(key))
        .Select(key =>
            KeyValuePair.Create(key[MethodPrefix.Length..], given.GetValueOrDefault(key) ?? configured[key])));

    public static CommandLine Parse(string[] arguments, string workingFolder)
    {
        var line = new CommandLine(workingFolder);
        var wantsHelp = arguments.Any(argument => argument is "--help" or "-h" or "-?");
        var remaining = new Queue<string>(wantsHelp ? [] : arguments.Where(argument => argument != "--"));
        while (remaining.TryDequeue(out var argument))
        {
            var parts = argument.TrimStart('-').Split('=', 2);
            var name = argument == "-t" ? Option.Target.Name : parts[0].ToLowerInvariant();
            if (!argument.StartsWith('-'))
            {
                throw new InputException(
                    $"'{argument}' is not an option. "
                    + "Options look like --target=QuarterlyReport; quote a value that has spaces.");
            }

            RefuseUnknown(name);
            var isSwitch = HostSwitches.Contains(name)
                || Option.All.Any(option => option.Name == name && option.Value is null);
            var value = parts.Length == 2 ? parts[1]
                : isSwitch ? "true"
                : remaining.TryPeek(out var next) && !next.StartsWith("--") ? remaining.Dequeue()
                : "";
            if (value.Trim() is "")
            {
                throw new InputException($"--{name} needs a value.");
            }

            if (!line.given.TryAdd(name, value))
            {
                throw new InputException($"--{name} is given twice.");
            }
        }

        return line;
    }

    public bool IsGiven(Option option) => given.ContainsKey(option.Name);

    public string? Text(Option option) =>
        given.GetValueOrDefault(option.Name) ?? configured.GetValueOrDefault(option.ConfigKey ?? "") ?? option.Default;

    private static void RefuseUnknown(string name)
    {
        List<string> known =
        [
            .. Option.All.Select(option => option.Name),
            .. HostSwitches,
            .. MethodKeys.Select(key => key.ToLowerInvariant()),
        ];
        if (!known.Contains(name))
        {
            throw new InputException(
                $"There is no option --{name}.{Spelling.Suggest(name, known, "--")} --target=Help lists them.");
        }
    }
}
