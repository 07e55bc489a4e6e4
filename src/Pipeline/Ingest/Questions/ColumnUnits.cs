using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Questions;

/// <summary>Asks about a column that is read as MW, and whose name has another unit.</summary>
internal static partial class ColumnUnits
{
    /// <summary>The unit of power or energy that a name has. Null if it has none.</summary>
    public static string? In(string name) => Unit().Match(name) is { Success: true, Groups: [_, var prefix, var hours] }
        ? $"{prefix.Value.ToUpperInvariant().Replace('K', 'k')}W{hours.Value.ToLowerInvariant()}"
        : null;

    // An hour's MWh are its MW, and a scale shows that the unit was thought of.
    public static IEnumerable<Question> Questions(Layout layout) =>
        from target in layout.Rules
        where layout.Mapping.Signature is null && layout.Table.Column(target.Key)?.Unit == "MW"
        from rule in target.Value.Select(bound => bound.Rule)
        where rule is { Unit: null, Scale: 1 or -1, From: [_] }
        let unit = In(rule.From[0])
        let isHourly = (layout.Reshape.Minutes ?? layout.Mapping.Minutes ?? layout.Table.Minutes) == 60
        where unit is not (null or "MW") && !(unit == "MWh" && isHourly)
        select Question.Accepting(
                "units",
                $"The column is read as MW, but its name says {unit}. If the name is right, add unit: {unit} to the "
                + $"rule for {target.Key} in {layout.Mapping.Name}.")
            .At(layout.Header.Number, rule.From[0]);

    [GeneratedRegex(@"(?<![a-z]|/ ?|per[ _]?)([kMG])W(h?)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();
}
