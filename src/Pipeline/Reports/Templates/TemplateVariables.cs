using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>The variables and filters that every template starts with.</summary>
internal static class TemplateVariables
{
    // docs/templates.md states these limits.
    public const int MostSteps = 5_000_000, MostItems = 1_000_000, MostCharacters = 2_000_000;

    /// <param name="onRead">Called for each metric that the template reads whole.</param>
    public static TemplateContext CreateContext(
        MetricSession session, ReportRequest request, PrintedNumbers numbers, Action<IEnumerable<string>> onRead)
    {
        // Fluid's strict mode would also refuse the first row of an empty result.
        var options = new TemplateOptionsBuilder()
            .WithUndefined((name, _) => throw new InputException($"There is no variable '{name}'."))
            .WithStrictFilters(true)
            .WithMaxSteps(MostSteps)
            .WithMaxCollectionSize(MostItems)
            .WithMaxOutputSize(MostCharacters)
            .WithTimeZone(TimeZoneInfo.Utc)
            .WithNow(() => new DateTimeOffset(request.Date, TimeOnly.MinValue, TimeSpan.Zero))
            .WithCaptured((_, value, context) => new(Captured(value.ToStringValue(context))))
            .ConfigureFilters(new LiquidFilters(numbers).AddTo)
            .Build();

        var (settings, period) = (session.Settings, session.Settings.Period);
        var focus = new Lazy<ResultTable>(() => session.Query("from focus_area"));
        var metrics = new Dictionary<string, FluidValue>();
        return new TemplateContext(options)
            .SetValue("date", LiquidValues.Of(request.Date))
            .SetValue("version", LiquidValues.Of(ProgramVersion.Number))
            .SetValue("synthetic", LiquidValues.Of(request.Synthetic))
            .SetValue("disclaimer", LiquidValues.Of(request.Disclaimer))
            .SetValue("omitted", LiquidValues.Lookup(name => LiquidValues.Of(settings.OmittedSections.Contains(name))))
            .SetValue("period", LiquidValues.Settings(
                "part of the period",
                ["label", "during", "name", "first_day", "last_day", "days"],
                [
                    period.Label, period.During, period.Name, period.FirstDay, period.LastDay,
                    (decimal)period.Days.Count(),
                ]))
            .SetValue("settings", LiquidValues.Settings(
                "setting",
                [.. MethodChoice.All.Select(choice => choice.Name), "rules_date", "rules_checked_through"],
                [.. MethodChoice.All.Select(settings.Method.ValueOf), settings.RulesDate, RuleBook.CheckedThrough]))
            .SetValue("focus", LiquidValues.Lookup(name => focus.Value.Rows is [var area]
                ? LiquidValues.Member("column", focus.Value.Columns, area, name)
                : NilValue.Instance))
            .SetValue("has", LiquidValues.Lookup(needs => LiquidValues.Of(session.Needs.Unmet(needs).Count == 0)))
            .SetValue("lacks_solver", LiquidValues.Lookup(needs =>
                LiquidValues.Of(LinearSolver.IsAllOf(session.Needs.Unmet(needs)))))
            .SetValue("metrics", LiquidValues.Lookup(name =>
            {
                onRead([name]);
                return metrics.TryGetValue(name, out var rows) ? rows : metrics[name] = Rows(session, name, request);
            }));
    }

    private static FluidValue Rows(MetricSession session, string name, ReportRequest request)
    {
        var table = Read(session, name, request);
        return LiquidValues.Rows(table, (row, column) =>
            session.Catalog.Result(name) is { } result && session.IsSupported(result)
                ? new SourceCell(result, table.Columns, row, column)
                : null);
    }

    private static ResultTable Read(MetricSession session, string name, ReportRequest request) =>
        session.Catalog.Maker(name) switch
        {
            null => throw new InputException(
                $"There is no metric '{name}'."
                + Spelling.Suggest(name, session.Catalog.All.SelectMany(metric => metric.Outputs))),
            SqlMetric { IsResult: true } result => session.Read(result),
            _ => session.Query(
                $"from {name} order by all",
                FolderPaths.Contains(BuiltInTemplates.Folder, request.TemplateFile) ? null : request.Budget,
                []),
        };

    // Captured text becomes a value like any other, so that filters see its real characters.
    private static FluidValue Captured(string text) => text.Contains(InertText.PlaceholderStart)
        ? throw new InputException("A capture holds plain text, so it cannot hold a figure or a ref.")
        : PrintedNumbers.Captured(text);
}
