using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>
/// A value that a setting could as well have: each other word, or for a number or a date the one in
/// <c>other-readings.csv</c> (the default, if the user has set another).
/// </summary>
/// <param name="MattersIf">An SQL condition. Where it is false, the data gives the setting nothing to act on.</param>
internal sealed record OtherReading(MethodChoice Choice, string Value, string MattersIf)
{
    private static readonly Dictionary<string, (string Other, string MattersIf)> Listed = EmbeddedFiles
        .Rows("other-readings.csv").ToDictionary(row => row["setting"], row => (row["other"], row["matters_if"]));

    public static IEnumerable<OtherReading> Of(MethodSettings method) =>
        from choice in MethodChoice.All
        let listed = Listed.GetValueOrDefault(choice.Name, (Other: "", MattersIf: "true"))
        let inEffect = method.Values[choice.Name]
        from value in choice.Type == SettingType.Word ? choice.Allowed.Split('|')
            : [inEffect == choice.Default ? listed.Other : choice.Default]
        where value.Length > 0 && value != inEffect
        select new OtherReading(choice, value, listed.MattersIf);

    public MetricSettings Apply(MetricSettings settings) =>
        settings with { Method = new MethodSettings([.. settings.Method.Values, new(Choice.Name, Value)]) };

    /// <summary>Whether a metric reads this setting, or the dated rules that it moves within the period.</summary>
    public bool Reaches(Metric metric, MetricSettings settings)
    {
        if (Choice.Type == SettingType.Date)
        {
            var (rules, otherRules) = (settings.CreateRuleBook(), Apply(settings).CreateRuleBook());
            return metric.Mentions.Contains("market_rules")
                && settings.Period.Days.Any(day => rules.On(day) != otherRules.On(day));
        }

        // A query may name it as a field of the settings' row, and within a macro.
        var texts = metric.Mentions.Select(SqlMacros.Of).Append((metric as SqlMetric)?.Sql ?? "");
        return metric.Mentions.Contains("method_settings")
            && (metric.Mentions.Contains(Choice.Name) || texts.Any(text => Regex.IsMatch(text, $@"\.{Choice.Name}\b")));
    }
}
