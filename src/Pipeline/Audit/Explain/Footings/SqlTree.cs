using System.Text.Json.Nodes;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Explain.Footings;

/// <summary>SQL as DuckDB's own parser sees it, and back to text.</summary>
internal sealed class SqlTree(MetricSession session)
{
    private const string Select = "SELECT ";

    private readonly Dictionary<string, List<(string Name, string Type)>> described = [];

    private readonly ILookup<string, object?[]> functions = session.Query("""
        select distinct function_name, function_type = 'aggregate', macro_definition, array_to_string(parameters, ',')
        from duckdb_functions() where function_type = 'aggregate' or (function_type = 'macro' and not internal)
        """).Rows.ToLookup(row => (string)row[0]!);

    private JsonNode? selectOne;
    private int tablesKept;

    public MetricSession Session => session;

    public static string Word(JsonNode? node, string property) => node?[property]?.ToString() ?? "";

    public static List<JsonNode> List(JsonNode? node, string property) =>
        [.. node?[property]?.AsArray().OfType<JsonNode>() ?? []];

    /// <summary>The parts of a column's name, such as its table and itself. None for any other expression.</summary>
    public static List<string> Path(JsonNode node) => List(node, "column_names").ConvertAll(name => $"{name}");

    /// <summary>An object and all objects within it.</summary>
    public static IEnumerable<JsonNode> Within(JsonNode? node) => node switch
    {
        JsonObject parts => parts.SelectMany(part => Within(part.Value)).Prepend(node),
        JsonArray items => items.SelectMany(Within),
        _ => [],
    };

    /// <summary>A copy, in which each object that is given a replacement is replaced.</summary>
    public static JsonNode? Rewrite(JsonNode? node, Func<JsonNode, JsonNode?> replacement) => node switch
    {
        JsonObject parts => replacement(node)?.DeepClone() ?? new JsonObject(
            parts.Select(part => KeyValuePair.Create(part.Key, Rewrite(part.Value, replacement)))),
        JsonArray items => new JsonArray([.. items.Select(item => Rewrite(item, replacement))]),
        _ => node?.DeepClone(),
    };

    public static JsonNode With(JsonNode node, params (string Property, JsonNode? Value)[] changes)
    {
        var copy = node.DeepClone();
        foreach (var (property, value) in changes)
        {
            copy[property] = value?.DeepClone();
        }

        return copy;
    }

    public static JsonNode Column(params IEnumerable<string> path) => new JsonObject
    {
        ["class"] = "COLUMN_REF",
        ["type"] = "COLUMN_REF",
        ["column_names"] = new JsonArray([.. path.Select(name => JsonValue.Create(name))]),
    };

    /// <summary>Null for what is no plain query, such as a PIVOT that lists no values.</summary>
    public JsonNode? Parse(string sql)
    {
        var parsed = JsonNode.Parse(Call("json_serialize_sql", sql), documentOptions: new() { MaxDepth = 500 })!;

        // DuckDB writes a cross join back as a comma, which binds less tightly than the joins after it.
        foreach (var join in Within(parsed).Where(part => Word(part, "ref_type") == "CROSS").ToList())
        {
            (join["ref_type"], join["condition"]) = ("REGULAR", Parse("select true")!["select_list"]![0]!.DeepClone());
        }

        return parsed["statements"]?[0]?["node"];
    }

    public string QueryText(JsonNode query) =>
        Call("json_deserialize_sql", $$"""{"error":false,"statements":[{"node":{{query.ToJsonString()}}}]}""");

    /// <summary>The text of a query that has only these parts, and otherwise selects 1.</summary>
    public string Clauses(params (string Property, JsonNode? Value)[] parts) =>
        QueryText(With(selectOne ??= Parse("select 1")!, parts));

    public string Text(JsonNode expression) =>
        Clauses(("select_list", new JsonArray(With(expression, ("alias", "")))))[Select.Length..];

    public List<(string Name, string Type)> Describe(string sql) => described.TryGetValue(sql, out var known) ? known
        : described[sql] = [.. session.Query($"describe from ({sql})").Rows.Select(row => ($"{row[0]}", $"{row[1]}"))];

    /// <summary>Stores a query's rows, without its lists and structs, and gives the table's name.</summary>
    public string Keep(string sql)
    {
        var name = $"footed_{++tablesKept}";
        var plain = Describe(sql)
            .Where(column => column.Type is not ([.., ']'] or ['S', 'T', 'R', ..] or "INTERVAL"))
            .Select(column => SqlText.Identifier(column.Name));
        session.Keep(name, $"select {string.Join(", ", plain)} from ({sql})");
        return name;
    }

    public bool IsAggregate(JsonNode node) => functions[Word(node, "function_name")].Any(row => row[1] is true);

    /// <summary>What a call of one of the project's macros stands for. Null for any other expression.</summary>
    public JsonNode? Expand(JsonNode call)
    {
        if (functions[Word(call, "function_name")].FirstOrDefault() is not [_, false, string body, var parameters])
        {
            return null;
        }

        var arguments = $"{parameters}".Split(',').Zip(List(call, "children")).ToDictionary();
        return Rewrite(Parse(Select + body)!["select_list"]![0], node =>
            Path(node) is [var first, .. var rest] && arguments.TryGetValue(first, out var argument)
                ? rest.Count == 0 ? argument : Column([.. Path(argument), .. rest])
                : null);
    }

    /// <summary>
    /// The arithmetic of an expression. It looks through casts, and through guards against empty values such as
    /// <c>coalesce(x, 0)</c>, so the caller must check the outcome. Null if any leaf is.
    /// </summary>
    public Term? Arithmetic(JsonNode node, Func<JsonNode, Term?> leaf)
    {
        Term? Of(JsonNode inner) => Arithmetic(inner, leaf);
        return (Word(node, "type"), Word(node, "function_name"), List(node, "children")) switch
        {
            ("VALUE_CONSTANT", _, _) => double.TryParse(Text(node), out var value) ? new Constant(value) : null,
            ("OPERATOR_CAST", _, _) => Of(node["child"]!),
            ("OPERATOR_COALESCE", _, [var first, ..]) => Of(first),
            ("CASE_EXPR", _, _) => List(node, "case_checks").Select(check => check["then_expr"]!)
                .Append(node["else_expr"]!).Where(branch => Word(branch, "class") != "CONSTANT").ToList() is [var only]
                    ? Of(only)
                    : null,
            (_, "nullif", [var first, _]) => Of(first),
            (_, "-", [var only]) => Of(only) is { } negated ? new Operation('-', new Constant(0), negated) : null,
            (_, ("+" or "-" or "*" or "/" or "//") and var symbol, [var first, var second]) =>
                Of(first) is { } left && Of(second) is { } right ? new Operation(symbol[0], left, right) : null,
            _ => Expand(node) is { } body ? Of(body) : leaf(node),
        };
    }

    private string Call(string function, string text) =>
        (string)session.Query($"select {function}($text::varchar)::varchar", ("text", text)).Rows[0][0]!;
}
