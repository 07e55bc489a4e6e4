using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DuckDB.NET.Data;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Explain.Footings;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>The row of a result from which a figure's query took a number.</summary>
internal sealed record CellSource(ResultRow Row, Subject Subject)
{
    private const int SameKey = 8;

    /// <summary>
    /// Works out the query's own expression for the column on each row of the results that it names. Of the rows that
    /// give the number, it keeps those whose keys best fit the figure's row, file name and caption. A report does not
    /// record a figure's arguments, so there may be several.
    /// </summary>
    public static List<CellSource> Find(SqlTree tree, PrintedFigure figure, FigureCell cell)
    {
        var (session, query) = (tree.Session, tree.Parse(figure.Query ?? ""));
        var names = PlainText.AreaNames(session);
        List<((int, bool) Fit, CellSource Source)> Search(Func<List<string>, IEnumerable<string>> expressions) =>
        [
            .. from result in figure.Results().Where(session.IsSupported)
               let columns = tree.Describe($"from {result.Name}").ConvertAll(column => column.Name)
               from expression in expressions(columns).Distinct()
               from row in Giving(session, result, expression, cell.Value)
               let fits = result.Keys.Zip(row, (key, value) => Fit(figure, cell, key, ResultCsv.Format(value), names))
               where !fits.Contains(null)
               let source = new ResultRow(result, columns, row[..columns.Count])
               let isOwnArea = result.Keys.Zip(row).Contains(("area", session.Settings.Area))
               select ((fits.Sum() ?? 0, isOwnArea), new CellSource(source, SubjectOf(source, expression, cell))),
        ];

        // A query may also gather several columns under one name, or turn their sign by a pattern. Zeros are too
        // common to be told by their value.
        var found = Search(columns => Expressions(tree, query, cell.Column, columns));
        found = found.Count > 0 || cell.Value == 0 ? found : Search(columns => columns.Contains(cell.Column)
            ? [$"-{SqlText.Identifier(cell.Column)}"]
            : columns.Intersect(figure.Tables()).Where(column => ColumnMeaning.UnitOfName(column) is not "" and var unit
                && unit == ColumnMeaning.UnitOfName(cell.Column)).Select(SqlText.Identifier))
            .FindAll(each => each.Fit.Item1 >= SameKey);
        var best = found.GroupBy(each => each.Fit, each => each.Source).MaxBy(each => each.Key)?.ToList() ?? [];
        return
        [
            .. best.Where(each => each.Row.Result == best[0].Row.Result)
                .DistinctBy(each => (each.Row.Condition, each.Subject.Column)),
        ];
    }

    /// <summary>What the query names so, with its other names spelled out; or else the result's own column.</summary>
    private static IEnumerable<string> Expressions(SqlTree tree, JsonNode? query, string name, List<string> columns)
    {
        var items = SqlTree.Within(query).SelectMany(select => SqlTree.List(select, "select_list"))
            .ToLookup(item => SqlTree.Word(item, "alias"));
        JsonNode? Spelled(JsonNode item, string[] within) => SqlTree.Rewrite(item, part =>
            SqlTree.Path(part) is not [.., var column] ? null
            : !columns.Contains(column) && !within.Contains(column) && items[column].FirstOrDefault() is { } other
                ? Spelled(SqlTree.With(other, ("alias", "")), [.. within, column])
            : SqlTree.Column(column));

        // A PIVOT puts a value before the name of each aggregate.
        var pivots = SqlTree.Within(query).SelectMany(pivot => SqlTree.List(pivot, "aggregates"))
            .Where(item => name.EndsWith($"_{SqlTree.Word(item, "alias")}") || SqlTree.Word(item, "alias") == "");
        return items[name].Concat(pivots).Select(item => Spelled(item, [name])!)
            .SelectMany(item => SqlTree.Within(item).Any(part => SqlTree.Word(part, "class") == "PARAMETER")
                ? SqlTree.Within(item).Where(part => SqlTree.Path(part).Count > 0)
                : SqlTree.Within(item).Any(part => SqlTree.Path(part).Count > 0) ? [item] : [])
            .Select(tree.Text)
            .Concat(columns.Contains(name) ? [SqlText.Identifier(name)] : []);
    }

    private static IReadOnlyList<object?[]> Giving(
        MetricSession session, SqlMetric result, string expression, decimal value)
    {
        try
        {
            // Grouping by every column lets a pivot's aggregate see one row at a time.
            var sql = $"""
                from (select *, {expression} as this_value from {result.Name} group by all)
                where abs(this_value - ({value})) <= 0.00005001 order by all
                """;

            // The figure may be the author's own, so its SQL has the limits that it had in the report.
            return session.Query(sql, new QueryBudget(), []).Rows;
        }
        catch (DuckDBException fault) when (fault.Message.Split(' ')[0] is "Binder" or "Catalog" or "Conversion")
        {
            // The expression is of another table's columns.
            return [];
        }
    }

    /// <summary>A column that the expression only renames or picks out is explained as itself.</summary>
    private static Subject SubjectOf(ResultRow row, string expression, FigureCell cell) =>
        SqlText.Words(expression).Intersect(row.Columns.Except(row.Result.Keys)).Select(name => Subject.Of(row, name))
            .Where(subject => subject.Value is decimal).ToList() is [var only] && cell.Value.Equals(only.Value)
            ? only
            : new Subject(cell.Column, expression, cell.Value);

    /// <summary>How well a key fits. Null if the figure's row is of another area or date.</summary>
    private static int? Fit(
        PrintedFigure figure, FigureCell cell, string key, string value, ILookup<string, string> names)
    {
        // "Upward" has the key up in it, and "HASP to RTD" the key HASP-RTD.
        static string[] Words(string text) =>
            [.. Regex.Split(text.ToLowerInvariant().Replace("ward", ""), @"[^\p{L}\p{N}]+").Except([""])];
        bool In(string text) => names[value].Append(value)
            .Any(spelling => Words(spelling) is [_, ..] words && !words.Except(Words(text)).Any());

        var own = Array.IndexOf(cell.Data.Header, key) is >= 0 and var at ? NumbersFile.Unescape(cell.Row[at]) : null;
        return own == value ? SameKey
            : (own, key) is (not null, "area" or "month" or "trade_date" or "interval_start" or "hour_ending") ? null
            : (cell.Row.Any(text => ResultFile.Number(text) is null && In(text)) || In(cell.Column) ? 4 : 0)
                + (In(figure.CsvPath) ? 2 : 0)
                + (In(figure.Caption) || $"{figure.Query}".Contains(SqlText.Literal(value)) ? 1 : 0);
    }
}
