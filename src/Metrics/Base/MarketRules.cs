using System.ComponentModel;
using System.Reflection;
using System.Text.Json;

namespace RseReports.Metrics.Base;

/// <summary>Which earlier days make up an uncertainty sample.</summary>
internal enum UncertaintySample
{
    /// <summary>The last 40 weekdays or 20 weekend days. The market used the histogram.</summary>
    DayType,

    /// <summary>The previous 180 days.</summary>
    Trailing,

    /// <summary>The previous 90 days and the 90 days that start a year before.</summary>
    Symmetric,
}

/// <summary>
/// The rules of one trade date. The defaults are those the market opened with. In snake case, each name is a rule of
/// <c>rule-changes.csv</c> and a column of <c>market_rules</c>.
/// </summary>
internal sealed record MarketRules(
    bool EnhancedLimiter = false,
    bool CapacityUncertainty = false,
    bool CapacityIntertie = true,
    bool FlexibilityUndersupply = false,
    UncertaintySample UncertaintySample = UncertaintySample.DayType,
    bool IsoLowPriorityExports = true,
    bool AssistanceOffered = false)
{
    public static OrderedDictionary<string, PropertyInfo> ByName { get; } = new(typeof(MarketRules)
        .GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .OrderBy(rule => rule.MetadataToken)
        .Select(rule => KeyValuePair.Create(JsonNamingPolicy.SnakeCaseLower.ConvertName(rule.Name), rule)));

    public MarketRules With(string name, string value)
    {
        var (changed, rule) = (this with { }, ByName[name]);
        rule.SetValue(changed, TypeDescriptor.GetConverter(rule.PropertyType).ConvertFromInvariantString(value));
        return changed;
    }
}
