using RseReports.Metrics;

namespace RseReports.Build.Options;

/// <summary>Splits a command line into names and values. Errors are deferred, so that --help always works.</summary>
internal sealed class Arguments
{
    private readonly List<string> faults = [];

    public Arguments(IEnumerable<string> arguments)
    {
        // Cake's own tool answers --help and --version, unless they come after "--".
        var remaining = new Queue<string>(arguments.Where(argument => argument != "--"));
        while (remaining.TryDequeue(out var argument))
        {
            if (IsHelp(argument))
            {
                AsksForHelp = true;
            }
            else if (argument == "--version")
            {
                AsksForVersion = true;
            }
            else if (argument.StartsWith('-'))
            {
                Read(argument, remaining);
            }
            else
            {
                faults.Add($"'{argument}' is not an option. "
                    + "Options look like --target=QuarterlyReport; quote a value that has spaces or commas.");
            }
        }
    }

    public Dictionary<string, string> Values { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool AsksForHelp { get; }

    public bool AsksForVersion { get; }

    public void RefuseFaults()
    {
        if (faults is [var first, ..])
        {
            throw new InputException(first);
        }
    }

    private static bool IsHelp(string argument) => argument is "--help" or "-h" or "-?" or "/?";

    private void Read(string argument, Queue<string> remaining)
    {
        var parts = argument.TrimStart('-').Split('=', 2);
        var name = argument == "-t" ? Option.Target.Name : parts[0].ToLowerInvariant();
        var value = parts.Length == 2 ? parts[1]
            : OptionNames.IsSwitch(name) ? "true"
            : remaining.TryPeek(out var next) && !next.StartsWith("--") && !IsHelp(next) ? remaining.Dequeue()
            : "";
        if (value.Trim() is "")
        {
            faults.Add($"--{name} needs a value.");

            // Any other name is kept, to be checked for its spelling.
            value = name == Option.Target.Name ? Option.Target.Default! : value;
        }

        if (!Values.TryAdd(name, value))
        {
            faults.Add($"--{name} is given twice.");
        }
    }
}
