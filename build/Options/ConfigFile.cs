using System.Text.RegularExpressions;
using RseReports.Metrics;

namespace RseReports.Build.Options;

/// <summary>Reads cake.config. Cake's own reader cannot list keys, so it would pass over a misspelt one.</summary>
internal static partial class ConfigFile
{
    public const string Name = "cake.config";

    private static readonly string[] CakeSections = ["Paths", "Settings", "NuGet"];

    /// <summary>Values by <c>Section_Key</c>, without Cake's own sections.</summary>
    public static Dictionary<string, string> Read(string folder, IReadOnlyList<string> knownKeys)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var file = Path.Combine(folder, Name);
        var section = "";
        var lines = File.Exists(file) ? File.ReadAllLines(file) : [];
        foreach (var (index, line) in lines.Select(line => Comment().Replace(line, "").Trim()).Index())
        {
            InputException Fault(string cause) => new($"{Name}, line {index + 1}: {cause}");

            if (line is ['[', ..])
            {
                section = line is ['[', .. var name, ']']
                    ? name.Trim()
                    : throw Fault($"'{line}' is not a [Section].");
            }
            else if (CakeSections.Contains(section, StringComparer.OrdinalIgnoreCase))
            {
                var key = line.Split('=')[0].Trim();
                var home = knownKeys.Select(known => known.Split('_', 2))
                    .FirstOrDefault(known => key.Equals(known[1], StringComparison.OrdinalIgnoreCase));
                if (home is not null)
                {
                    throw Fault($"{home[1]} belongs under [{home[0]}], not [{section}].");
                }
            }
            else if (line is not "")
            {
                if (line.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, { Length: > 0 } value])
                {
                    throw Fault($"'{line}' is not Key=value. To use a default, put ; before the line.");
                }

                var fullKey = $"{section}_{key}";
                if (!knownKeys.Contains(fullKey, StringComparer.OrdinalIgnoreCase))
                {
                    var asWritten = knownKeys.Select(known => $"[{string.Join("] ", known.Split('_', 2))}");
                    throw Fault($"there is no setting {key} in [{section}]."
                        + Spelling.Suggest($"[{section}] {key}", asWritten));
                }

                if (!values.TryAdd(fullKey, value is ['"', .. var quoted, '"'] ? quoted : value))
                {
                    throw Fault($"{key} is set twice in [{section}].");
                }
            }
        }

        return values;
    }

    /// <summary>From a ; or # that starts the line or follows a space or a header, unless a quote is open.</summary>
    [GeneratedRegex("""(?<=^|^[^"]*(?:"[^"]*"[^"]*)*[\s\]])[;#].*""")]
    private static partial Regex Comment();
}
