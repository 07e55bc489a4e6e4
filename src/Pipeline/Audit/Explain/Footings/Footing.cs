using System.Text.Json.Nodes;
using DuckDB.NET.Data;
using RseReports.Metrics.Base.Catalog;
using static RseReports.Pipeline.Audit.Explain.Footings.SqlTree;

namespace RseReports.Pipeline.Audit.Explain.Footings;

/// <summary>
/// Reads from a number's own SQL which rows it counts or sums. Nothing is searched for, so no formula can agree with
/// the number by chance, and one that does not give the number is dropped.
/// </summary>
internal sealed class Footing(SqlTree tree)
{
    /// <summary>A total is not broken down into more rows than this.</summary>
    public const int MostRows = 20_000;

    private readonly HashSet<string> keyNames = [.. tree.Session.Catalog.Results.SelectMany(result => result.Keys)];

    /// <summary>Results are rounded to four decimals.</summary>
    public static bool Agree(double one, double other) => Math.Abs(one - other) <= 0.00006 + (1e-12 * Math.Abs(other));

    /// <summary>Arithmetic on tallies that gives the value, or null if there is none.</summary>
    /// <param name="expression">A column of the result, or SQL on its columns.</param>
    /// <param name="condition">Picks the result's row.</param>
    public Term? Of(SqlMetric result, string expression, string condition, decimal value)
    {
        var query = tree.Parse($"select {expression} from {result.Name} where {condition}")!;
        var term = Checked((double)value, () =>
            Derive(new SelectScope(tree, query, result.Name), query["select_list"]![0]!, new(() => null)));
        return term?.Replace(Deepest);
    }

    private static Term? Checked(double value, Func<Term?> derive)
    {
        try
        {
            return derive() is { } term && term.Leaves.Any() && Agree(term.Evaluate(leaf => ((Tally)leaf).Value), value)
                ? term
                : null;
        }
        catch (DuckDBException fault) when (fault.Message.StartsWith("Binder Error"))
        {
            // A part of a query need not run alone, as when it refers to the query around it.
            return null;
        }
    }

    /// <summary>Whether it still holds when its tallies take in the rows of several groups.</summary>
    private static bool IsAdditive(Term term) => term switch
    {
        Operation('+' or '-', var left, var right) => IsAdditive(left) && IsAdditive(right),
        Operation('*' or '/', var left, Constant) => IsAdditive(left),
        Operation('*', Constant, var right) => IsAdditive(right),
        _ => term is Tally { Function: Tally.Sum } or Constant(0),
    };

    private static Term Deepest(Term leaf)
    {
        var tally = (Tally)leaf;
        bool Holds(Term term) => tally.RowsThatMatter == 1 || (tally.Function == Tally.Sum && IsAdditive(term));
        return tally.RowsThatMatter > 0
            && Checked(tally.Value, () => tally.Deeper() is { } term && Holds(term) ? term : null) is { } deeper
            && deeper.Leaves.All(part => ((Tally)part).RowsThatMatter <= MostRows)
                ? deeper.Replace(Deepest)
                : leaf;
    }

    /// <param name="wanted">A table of the rows that the outer query takes from this one. Null for all.</param>
    private Term? Column(SelectScope scope, string column, Lazy<string?> wanted)
    {
        if (scope.Branches is not [_, ..] branches)
        {
            return Derive(scope, scope.Item(column), wanted);
        }

        var terms = branches.Where(branch => branch.Columns.Contains(column) && HasRows(branch, wanted.Value))
            .Select(branch => Column(branch, column, wanted))
            .ToList();
        return terms.Count == 0 || terms.Contains(null) ? null
            : terms.Aggregate((left, right) => new Operation('+', left!, right!));
    }

    private Term? Derive(SelectScope scope, JsonNode expression, Lazy<string?> wanted) =>
        tree.Arithmetic(expression, node => node switch
        {
            _ when scope.Aliased(node) is { } item => Derive(scope, item, wanted),
            _ when Path(node).Count > 0 => Source(scope, node, wanted, amount: "1"),
            _ when Word(node, "subquery_type") == "SCALAR" && node["subquery"]!["node"] is var query =>
                query!["select_list"]?[0] is { } item ? Derive(scope.Inner(query), item, new(() => null)) : null,
            _ => Word(node, "class") == "FUNCTION" && tree.IsAggregate(node) ? Aggregate(scope, node, wanted) : null,
        });

    /// <summary>
    /// Follows a column into its table, for the rows that have an amount. They keep that table's columns alone, since
    /// the other side of a join may have other values under the same names.
    /// </summary>
    private Term? Source(SelectScope scope, JsonNode column, Lazy<string?> wanted, string amount) =>
        Path(column) is [_, ..] path && scope.SourceOf(path) is var (source, star)
            ? Column(source, path[^1], new(() =>
                tree.Keep($"from ({Rows(scope, wanted.Value, amount, star)}) where {Tally.Amount} is not null")))
            : null;

    private Term? Aggregate(SelectScope scope, JsonNode call, Lazy<string?> wanted)
    {
        var argument = List(call, "children").FirstOrDefault();
        var value = argument is null ? "1" : tree.Text(argument);
        var filter = call["filter"] is { } condition ? tree.Text(condition) : "true";
        var sources = scope.SourceNames.Except(["report_period", "method_settings"]).DefaultIfEmpty(scope.Metric);
        var rows = $"rows of {Wording.List(sources)}{(filter == "true" ? "" : $" where {filter}")}";

        Tally Make(string function, string meaning, string amount) => new(tree.Session, function, meaning, new(() =>
            tree.Keep(Rows(scope, wanted.Value, $"case when {filter} then {amount} end"))));
        Tally Count() => Make(
            Tally.Sum,
            $"the count of {rows}" + (argument is null ? ""
                : List(argument, "case_checks") is [var only] ? $" in which {tree.Text(only["when_expr"]!)}"
                : $" that have {value}"),
            $"({value} is not null)::integer");
        Tally Of(string function)
        {
            var ofRow = tree.Arithmetic(argument!, node => Path(node) is [.., var name] ? new Field(name) : null);
            var words = ofRow is null || Word(argument, "class") == "CASE" ? value
                : ofRow.Write(leaf => ((Field)leaf).Name);
            return Make(function, $"the {function} of {words} over {rows}", value) with
            {
                OfRow = ofRow,
                Deeper = () => tree.Arithmetic(
                    argument!, node => Source(scope, node, wanted, $"case when {filter} then 1 end")),
            };
        }

        return (Word(call, "function_name"), Word(call, "distinct") == "true") switch
        {
            ("count" or "count_star", false) => Count(),
            ("count", true) => new Tally(tree.Session, Tally.Sum, $"the count of different {value} in {rows}", new(() =>
                tree.Keep($"""
                    select distinct counted as {SqlText.Identifier(Path(argument!).LastOrDefault("value"))},
                      1 as {Tally.Amount}
                    from ({Rows(scope, wanted.Value, $"case when {filter} then 1 end", $"{value} as counted")})
                    where {Tally.Amount} = 1 and counted is not null
                    """))),
            ("any_value" or "first", false) => Of("max").Deeper(),
            ("avg", false) => new Operation('/', Of(Tally.Sum), Count()),
            (("sum" or "max" or "min" or "median") and var function, false) => Of(function),
            _ => null,
        };
    }

    /// <summary>A query for the rows from which a SELECT makes the wanted ones.</summary>
    private string Rows(SelectScope scope, string? wanted, string amount, string items = "*")
    {
        bool IsTotal(string key) => scope.HasTotals
            && tree.Session.Query($"from {wanted} where {SqlText.Identifier(key)}::varchar = 'all' limit 1").Rows.Any();

        var keys = SharedKeys(scope, wanted)
            .Where(key => !IsTotal(key))
            .Select(key => (Name: key, Item: scope.KeyItem(key)))
            .Where(key => key.Item is not null)
            .ToList();

        // Decimals add up to the same total in any order.
        var rows = scope.Ungrouped(string.Join(", ",
        [
            items, $"({amount})::decimal(38, 12) as {Tally.Amount}",
            .. keys.Select(key => $"{tree.Text(key.Item!)} as this_{key.Name}"),
        ]));
        var names = keys.ConvertAll(key => key.Name);
        return keys.Count == 0 ? rows
            : $"select own.* exclude ({string.Join(", ", names.Select(key => $"this_{key}"))}) "
                + Matching(rows, wanted!, names, "this_");
    }

    private bool HasRows(SelectScope branch, string? wanted) => wanted is null
        || tree.Session.Query($"select 1 {Matching(branch.Sql, wanted, SharedKeys(branch, wanted), "")} limit 1")
            .Rows.Any();

    /// <summary>The offset keeps the planner from joining the wanted rows to the query's tables one by one.</summary>
    private static string Matching(string rows, string wanted, IEnumerable<string> keys, string prefix) =>
        $"from (from ({rows}) offset 0) as own semi join {wanted} as wanted on " + string.Join(" and ", keys
            .Select(key => (Own: SqlText.Identifier(prefix + key), Wanted: SqlText.Identifier(key)))
            .Select(key => $"own.{key.Own} is not distinct from wanted.{key.Wanted}")
            .DefaultIfEmpty("true"));

    /// <summary>The columns of both that tell rows apart: all but measures.</summary>
    private IEnumerable<string> SharedKeys(SelectScope scope, string? wanted) => wanted is null ? []
        : tree.Describe($"from {wanted}")
            .Where(column => keyNames.Contains(column.Name)
                || column.Type is "VARCHAR" or "DATE" or "TIMESTAMP" or ['E', 'N', 'U', 'M', ..])
            .Select(column => column.Name)
            .Intersect(scope.Columns);
}
