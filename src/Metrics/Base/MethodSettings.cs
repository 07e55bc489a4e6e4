namespace RseReports.Metrics.Base;

/// <summary>A checked value for every <see cref="MethodChoice"/>.</summary>
internal sealed class MethodSettings
{
    private readonly SortedDictionary<string, string> values =
        new(MethodChoice.All.ToDictionary(choice => choice.Name, choice => choice.Default), StringComparer.Ordinal);

    public MethodSettings(IEnumerable<KeyValuePair<string, string>> overrides)
    {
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

    /// <summary>Each value in the form that manifests and reports use.</summary>
    public IReadOnlyDictionary<string, string> Values => values;

    // The settings that C# reads. Queries read the others from method_settings.
    public bool PoolsPercentileSample => values["percentile_sample"] == "pooled";
    public double UncertaintyFloorMw => double.Parse(values["uncertainty_floor_mw"]);
    public int MinimumSampleDays => int.Parse(values["minimum_sample_days"]);
    public double MinimumDayTypePercent => double.Parse(values["minimum_day_type_percent"]);
    public double OversupplyPrice => double.Parse(values["oversupply_price"]);
    public double TransferCost => double.Parse(values["transfer_cost"]);
    public double LoessSpan => double.Parse(values["loess_span"]);

    public object ValueOf(MethodChoice choice) => choice.Type switch
    {
        SettingType.Word => values[choice.Name],
        SettingType.Date => DateOnly.Parse(values[choice.Name]),
        _ => decimal.Parse(values[choice.Name]),
    };
}
