using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>The settings as small tables, so that a query depends on exactly the ones it names.</summary>
internal static class SettingTables
{
    private const int TrendMonths = 15;

    /// <summary>The first day of the months that a report's trends cover.</summary>
    public static DateOnly TrendStart(Period period) =>
        Period.MonthOf(period.LastDay).FirstDay.AddMonths(1 - TrendMonths);

    /// <summary>The query behind each table, by name.</summary>
    public static Dictionary<string, string> Queries(MetricSettings settings) => new()
    {
        ["report_period"] = ReportPeriod(settings.Period, settings.IsRelease1),
        ["method_settings"] = "select " + string.Join(", ", MethodChoice.All.Select(choice =>
            $"{SqlText.Literal(settings.Method.Values[choice.Name])}::{SqlType(choice)} as {choice.Name}")),
        ["market_rules"] = RulesByDate(settings.CreateRuleBook()),
        ["method_choices"] = Values(
            "position, setting, value, default_value, description, shown_with",
            MethodChoice.All.Select((choice, position) => $"{position}, " + Literals(
                choice.Name, settings.Method.Values[choice.Name], choice.Default, choice.Description,
                choice.ShownWith))),
        ["rule_changes"] = Values("from_day, description", settings.CreateRuleBook().Changes.Select(change =>
            $"date '{change.From:O}', {Literals(change.Description)}")),
        ["requested_area"] = List("area", "varchar", settings.Area is null ? [] : [settings.Area]),

        // Before 2.0, an area's report counted the faults in every area's data.
        ["sole_area"] = List("area", "varchar", settings.IsAreaAlone && !settings.IsRelease1 ? [settings.Area!] : []),
        ["named_files"] = List("path", "varchar", settings.NamedFiles),
        ["unread_count"] = $"select {settings.UnreadFiles} as files",
        ["requested_days"] = List("trade_date", "date", settings.Days.Select(day => $"{day:O}")),
        ["excluded_days"] = List("trade_date", "date", settings.ExcludedDays.Select(day => $"{day:O}")),
        ["omitted_sections"] = List("section", "varchar", settings.OmittedSections),
        ["weim_areas"] = Values("area, name, joined, is_iso, earliest_entry, edam_entry", WeimArea.All.Select(area =>
            $"{Literals(area.Code, area.Name)}, {Date(area.Joined)}, {area.IsIso}, "
            + $"{Date(area.EarliestEntry)}, {Date(area.EdamEntry)}")),
    };

    /// <summary>Gives a connection the settings, the macros and the ends of the period.</summary>
    public static void Install(Database database, MetricSettings settings) => database.Execute($"""
        {Create(settings)}
        {SqlMacros.All}
        set variable period_start = (select start_at from report_period);
        set variable period_end = (select end_at from report_period);
        set variable usual_start =
          (select day_start(if(is_release_1, first_day, least(first_day, last_day - 27))) from report_period);
        set variable history_start =
          (select least(trend_start_at, day_start(first_day - interval 1 year)) from report_period);
        """);

    public static string Create(MetricSettings settings) => string.Concat(
        Queries(settings).Select(table => $"create or replace temp table {table.Key} as {table.Value};\n"));

    private static string ReportPeriod(Period period, bool isRelease1)
    {
        var trendStart = TrendStart(period);

        // Of a February, all days count, whichever of the two years is a leap year.
        var (lastDay, dayAfter) = (period.LastDay, period.LastDay.AddDays(1));
        var yearBeforeLastDay = dayAfter.Day == 1 ? dayAfter.AddYears(-1).AddDays(-1) : lastDay.AddYears(-1);
        return $"""
            select date '{period.FirstDay:O}' as first_day, date '{period.LastDay:O}' as last_day,
              timestamp '{period.Start:s}' as start_at, timestamp '{period.End:s}' as end_at,
              date '{period.FirstDay.AddYears(-1):O}' as year_before_first_day,
              date '{yearBeforeLastDay:O}' as year_before_last_day,
              date '{trendStart:O}' as trend_first_day,
              timestamp '{PacificTime.StartOf(trendStart):s}' as trend_start_at,
              {isRelease1} as is_release_1
            """;
    }

    private static string RulesByDate(RuleBook book)
    {
        List<DateOnly> edges =
            [DateOnly.MinValue, .. book.Changes.Select(change => change.From).Distinct(), DateOnly.MaxValue];
        return Values(
            $"from_day, until_day, {string.Join(", ", MarketRules.ByName.Keys)}",
            edges.Zip(edges.Skip(1), (from, until) => $"{Date(from)}, {Date(until)}, {Cells(book.On(from))}"));
    }

    private static string Cells(MarketRules rules) => string.Join(", ", MarketRules.ByName.Values
        .Select(rule => rule.GetValue(rules))
        .Select(value => value is bool ? $"{value}" : Literals($"{value}")));

    private static string SqlType(MethodChoice choice) =>
        choice.Type switch { SettingType.Date => "date", SettingType.Word => "varchar", _ => "decimal(18, 6)" };

    private static string Date(DateOnly? day) => day is null ? "null" : $"date '{day:O}'";

    private static string Literals(params IEnumerable<string> texts) =>
        string.Join(", ", texts.Select(SqlText.Literal));

    private static string Values(string columns, IEnumerable<string> rows) =>
        $"from (values {string.Join(", ", rows.Select(row => $"({row})"))}) as given ({columns})";

    private static string List(string column, string type, IEnumerable<string> values) =>
        $"select distinct unnest([{Literals(values.Order(StringComparer.Ordinal))}]::{type}[]) as {column}";
}
