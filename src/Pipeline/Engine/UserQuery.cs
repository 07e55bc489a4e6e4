using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>A user's SQL that is known to be a SELECT, and so cannot change the cache behind later reports.</summary>
/// <param name="Sql">Without a closing semicolon, so that it can stand in parentheses.</param>
/// <param name="IsSorted">Whether it sets the order of its rows.</param>
/// <param name="Tables">The names in its FROM clauses.</param>
internal sealed partial record UserQuery(string Sql, bool IsSorted, IReadOnlyList<string> Tables)
{
    // DuckDB's other table functions change the database or its settings, and some end the process.
    private const string RefusedFunctions = """
        select function_name from duckdb_functions()
        where function_type = 'table' and not regexp_matches(function_name, '^(duckdb|read)_')
        and function_name not in (
          'range', 'generate_series', 'unnest', 'repeat', 'repeat_row', 'summary', 'query', 'query_table', 'json_each',
          'json_tree', 'pg_timezone_names', 'pragma_table_info')
        union all select unnest(['write_log', 'setseed'])
        """;

    // Only a SELECT can be serialized.
    private const string Parse = """
        select
          coalesce(tree ->> 'error_type', ''),
          coalesce(list_contains(tree ->> '$.statements[0].node.modifiers[*].type', 'ORDER_MODIFIER')
            or (tree ->> '$.statements[0].node.from_table.type') = 'SHOW_REF', false),
          regexp_extract_all(lower(tree), '"table_name":"(\w+)"', 1)
        from (select json_serialize_sql($sql::varchar) as tree)
        """;

    private static HashSet<string>? refused;

    public static UserQuery Check(Database database, string sql)
    {
        var (error, isSorted, tables) = database.Query(
            Parse, row => (row.GetString(0), row.GetBoolean(1), row.GetFieldValue<List<string>>(2)), ("sql", sql))[0];
        if (error == "parser")
        {
            // It cannot run, and DuckDB's own error shows the place.
            database.Execute(sql);
        }

        refused ??= new(database.Query(RefusedFunctions, row => row.GetString(0)), StringComparer.OrdinalIgnoreCase);
        var call = Call().Matches(sql).Select(match => match.Groups[1].Value).FirstOrDefault(refused.Contains);
        var fault = error != "" ? "Only SELECT queries are allowed, and a PIVOT must list its values with IN."
            : call is not null ? $"A query may only read, so it cannot call {call}."
            : sql.Contains(MetricStore.Schema, StringComparison.OrdinalIgnoreCase)
                ? $"A query cannot read {MetricStore.Schema}, which holds the tables of earlier runs."
            : null;
        return fault is null
            ? new UserQuery(ClosingSemicolon().Replace(sql, ""), isSorted, tables)
            : throw new InputException(fault);
    }

    [GeneratedRegex(@";(\s|;|--[^\n']*)*\z")]
    private static partial Regex ClosingSemicolon();

    [GeneratedRegex(@"--[^\n]*|(\w+)""?\s*\(")]
    private static partial Regex Call();
}
