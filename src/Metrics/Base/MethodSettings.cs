namespace RseReports.Metrics.Base;

/// <summary>A checked value for every <see cref="MethodChoice"/>.</summary>
internal sealed class MethodSettings
{
    private readonly SortedDictionary<string, string> values = new(StringComparer.Ordinal);

    public MethodSettings(IEnumerable<KeyValuePair<string, string>> overrides)
    {
        foreach (var choice in MethodChoice.All)
        {
            values[choice.Name] = choice.Default;
        }

        foreach (var (name, value) in overrides)
        {
            var choice = MethodChoice.All
                .FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    $"There is no [Method] setting {name}.{Spelling.Suggest(name, values.Keys)}");
            values[choice.Name] = choice.Normalise(value);
        }
    }

    public static MethodSettings Default { get; } = new([]);

    public IReadOnlyDictionary<string, string> Values => values;

    public double Number(string name) => double.Parse(values[name]);

    public DateOnly Date(string name) => DateOnly.Parse(values[name]);
}
