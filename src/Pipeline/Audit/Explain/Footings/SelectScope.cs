using System.Collections.Immutable;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using static RseReports.Pipeline.Audit.Explain.Footings.SqlTree;

namespace RseReports.Pipeline.Audit.Explain.Footings;

/// <summary>One SELECT or UNION of a query, with the common table expressions that it can see.</summary>
internal sealed class SelectScope
{
    private readonly SqlTree tree;
    private readonly JsonNode node;
    private readonly Func<string, string> withTables;
    private readonly ImmutableDictionary<string, (JsonNode Query, SelectScope Owner)> tables;

    /// <param name="metric">The metric whose query it is part of.</param>
    public SelectScope(SqlTree tree, JsonNode node, string metric, SelectScope? outer = null)
    {
        (this.tree, this.node, Metric) = (tree, node, metric);
        var own = List(node["cte_map"], "map");
        tables = (outer?.tables ?? []).SetItems(own.Select(table =>
            KeyValuePair.Create(Word(table, "key"), (table["value"]!["query"]!["node"]!, this))));
        var around = outer?.withTables ?? (sql => sql);
        var head = own.Count == 0 ? null : tree.Clauses(("cte_map", node["cte_map"]))[..^"SELECT 1".Length];
        withTables = head is null ? around : sql => around($"{head} from ({sql})");
    }

    public string Metric { get; }

    public string Sql => field ??= withTables(tree.QueryText(With(node, ("cte_map", NoTables))));

    public List<string> Columns => tree.Describe(Sql).ConvertAll(column => column.Name);

    /// <summary>The columns of its FROM clause.</summary>
    public List<string> SourceColumns => field ??= ColumnsOf(node["from_table"]);

    /// <summary>Whether it has rows of totals, whose key is 'all'.</summary>
    public bool HasTotals => List(node, "group_sets").Count > 1;

    /// <summary>The tables that its FROM clause names.</summary>
    public IEnumerable<string> SourceNames => Joined(node["from_table"])
        .Select(source => Word(source, "table_name"))
        .Select(name => name == "" || tables.ContainsKey(name) ? $"a step of {Metric}" : name);

    /// <summary>The two sides of a union, with their columns named as its own are. Otherwise none.</summary>
    public List<SelectScope> Branches => Word(node, "setop_type") switch
    {
        "UNION_BY_NAME" => [Inner(node["left"]!), Inner(node["right"]!)],
        "UNION" => [Inner(Renamed(node["left"]!)), Inner(Renamed(node["right"]!))],
        _ => [],
    };

    private static JsonObject NoTables => new() { ["map"] = new JsonArray() };

    private string FromWhere => field ??=
        After(("from_table", node["from_table"]), ("where_clause", Unaliased(node["where_clause"])));

    /// <summary>Its select list, with each field of an unnested struct as an item.</summary>
    private List<JsonNode> Items => field ??=
    [
        .. List(node, "select_list").SelectMany(item =>
            Word(item, "function_name") == "unnest" && tree.Expand(item["children"]![0]!) is { } fields
                ? List(fields, "children")
                : [item]),
    ];

    public SelectScope Inner(JsonNode query) => new(tree, query, Metric, this);

    /// <summary>A query for the rows that it reads, before they are grouped.</summary>
    public string Ungrouped(string items) => withTables($"select {items}{FromWhere}");

    /// <summary>The expression that gives one of its columns.</summary>
    public JsonNode Item(string column)
    {
        static bool IsPattern(JsonNode part) => Word(part, "columns") == "true";
        return Items.Find(item => (Word(item, "alias") is { Length: > 0 } alias ? alias : Path(item).LastOrDefault())
                == column)
            ?? Items.Where(item => Within(item).Any(part =>
                    IsPattern(part) && Regex.IsMatch(column, Word(part["expr"]?["value"], "value"))))
                .Select(item => Rewrite(item, part => IsPattern(part) ? Column(column) : null))
                .FirstOrDefault()
            ?? Column(column);
    }

    /// <summary>The item that a name stands for, if it is another item's and no column of the FROM clause.</summary>
    public JsonNode? Aliased(JsonNode name) => Path(name) is [var only] && !SourceColumns.Contains(only)
        ? Items.Find(item => Word(item, "alias") == only)
        : null;

    /// <summary>The expression that gives a column in each row that is read. Null if only a group has one.</summary>
    public JsonNode? KeyItem(string column)
    {
        bool IsOfOneRow(JsonNode expression) => Within(expression).All(part =>
            !tree.IsAggregate(part) && Word(part, "class") != "WINDOW" && Word(part, "type") != "GROUPING_FUNCTION"
            && (Word(part, "class") != "COLUMN_REF" || SourceColumns.Contains(Path(part)[^1]))
            && (tree.Expand(part) is not { } body || IsOfOneRow(body)));

        var item = Item(column);
        var isListed = Items.Contains(item) || Items.Exists(other => Word(other, "class") == "STAR");
        return isListed && IsOfOneRow(item) ? item
            : List(node, "group_expressions").Find(key => Path(key).LastOrDefault() == column && IsOfOneRow(key));
    }

    /// <summary>
    /// The query of the table that a column comes from, and how to select that table's columns. Null for an input
    /// table, or one made in C#.
    /// </summary>
    public (SelectScope Scope, string Star)? SourceOf(List<string> path)
    {
        static string Called(JsonNode? source) =>
            Word(source, "alias") is { Length: > 0 } alias ? alias : Word(source, "table_name");

        var found = Joined(node["from_table"]).FirstOrDefault(source =>
            (path is not [var table, _] || table == Called(source)) && ColumnsOf(source).Contains(path[^1]));
        var name = Word(found, "table_name");
        var scope = found?["subquery"]?["node"] is { } subquery ? Inner(subquery)
            : tables.TryGetValue(name, out var common) ? common.Owner.Inner(common.Query)
            : tree.Session.Catalog.Maker(name) is SqlMetric metric && tree.Parse(metric.Sql) is { } query
                ? new SelectScope(tree, query, name)
            : null;
        return scope is null ? null : (scope, Called(found) == "" ? "*" : $"{SqlText.Identifier(Called(found))}.*");
    }

    private static IEnumerable<JsonNode> Joined(JsonNode? from) => Word(from, "type") switch
    {
        "JOIN" when Word(from, "join_type") is "SEMI" or "ANTI" => Joined(from!["left"]),
        "JOIN" => Joined(from!["left"]).Concat(Joined(from["right"])),
        "EMPTY" or "" => [],
        _ => [from!],
    };

    private string After(params (string, JsonNode?)[] clauses) => tree.Clauses(clauses)["SELECT 1".Length..];

    private List<string> ColumnsOf(JsonNode? source) => Word(source, "type") == "EMPTY" ? []
        : tree.Describe(withTables($"select *{After(("from_table", source))}")).ConvertAll(column => column.Name);

    private JsonNode? Unaliased(JsonNode? expression) => Rewrite(expression, part =>
        Word(part, "class") == "SUBQUERY" ? part
        : Aliased(part) is { } item ? Unaliased(With(item, ("alias", "")))
        : null);

    private JsonNode Renamed(JsonNode branch) =>
        branch["left"] is { } left ? With(branch, ("left", Renamed(left)), ("right", Renamed(branch["right"]!)))
        : List(branch, "select_list") is var items && items.Count == Columns.Count
            && items.TrueForAll(item => Word(item, "class") != "STAR")
            ? With(branch, ("select_list", new JsonArray(
                [.. items.Zip(Columns, (item, name) => With(item, ("alias", name)))])))
        : branch;
}
