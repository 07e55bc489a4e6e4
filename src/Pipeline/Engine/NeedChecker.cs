using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Reruns;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>Tells whether the period has the data that a <see cref="Need"/> names.</summary>
/// <param name="findsRow">Whether a query gives a row.</param>
/// <param name="hasRows">Whether a metric has a row.</param>
/// <param name="ofArea">A condition that the rows of a table with an area must meet to count.</param>
internal sealed class NeedChecker(
    MetricCatalog catalog, Func<string, bool> findsRow, Func<string, bool> hasRows, string ofArea)
{
    private readonly Dictionary<string, bool> answers = [];

    /// <summary>What is missing for needs separated by semicolons, in words. Empty when all are met.</summary>
    public IReadOnlyList<string> Unmet(string needs) =>
        [.. needs.Split(';', StringSplitOptions.TrimEntries).Select(Need.Parse).SelectMany(Unmet).Distinct()];

    private IEnumerable<string> Unmet(Need need)
    {
        var options = need.Options.Select(Unmet).ToList();
        return options.Any(missing => missing.Count == 0) ? []
            : options.Count == 1 ? options[0]
            : [string.Join(", or ", options.Select(missing => string.Join(" and ", missing)))];
    }

    private List<string> Unmet(NeedOption option)
    {
        if (option.RowsOf is { } name && catalog.Maker(name) is { } maker)
        {
            return LacksSolver(maker) ? [LinearSolver.Need] : HasRows(name) ? [] : [$"a row in `{name}`"];
        }

        if (catalog.Maker(option.Table) is { } metric)
        {
            List<string> missing = [.. catalog.NeedsOf(metric).SelectMany(Unmet)];
            return missing.Count == 0 && LacksSolver(metric) ? [LinearSolver.Need] : missing;
        }

        var table = InputTables.Find(option.Table) ?? throw new InputException(
            $"A need names {option.Table}, which is no input table or metric."
            + Spelling.Suggest(
                option.Table,
                InputTables.All.Select(known => known.Name).Concat(catalog.All.Select(known => known.Name))));
        var isMet = option.Columns.DefaultIfEmpty([]).All(columns => HasValue(table, option.Market, columns));
        return isMet ? [] : [option.Describe()];
    }

    private bool HasRows(string metric) =>
        answers.TryGetValue(metric, out var known) ? known : answers[metric] = hasRows(metric);

    private bool LacksSolver(Metric metric) => catalog.RestsOn<RerunMetric>(metric) && !LinearSolver.IsAvailable;

    private bool HasValue(TableDeclaration table, string? market, string[] columns)
    {
        if (columns.FirstOrDefault(column => table.Column(column) is null) is { } unknown)
        {
            throw new InputException(
                $"A need names {unknown}, which is no column of {table.Name}."
                + Spelling.Suggest(unknown, table.Columns.Select(column => column.Name)));
        }

        string?[] conditions =
        [
            table.Column("interval_start") is { IsOptionalKey: false } ? "in_period(interval_start)" : "true",
            table.Column("area") is null ? null : ofArea,
            market is null ? null : $"{KeyWith(table, market)} = {SqlText.Literal(market)}",
            columns.Length == 0 ? null
                : $"({string.Join(" or ", columns.Select(column => $"{table.Column(column)!.SqlName} is not null"))})",
        ];
        var filter = string.Join(" and ", conditions.OfType<string>());
        var sql = $"select 1 from {table.Name} where {filter} limit 1";
        return answers.TryGetValue(sql, out var known) ? known : answers[sql] = findsRow(sql);
    }

    private static string KeyWith(TableDeclaration table, string code) =>
        table.Keys.FirstOrDefault(key => key.Codes.Contains(code))?.Name
        ?? throw new InputException($"A need names {code}, which is no market, source or run of {table.Name}.");
}
