using System.Text.RegularExpressions;
using DuckDB.NET.Data;
using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Runs the SQL of templates and figures.</summary>
/// <param name="budget">That of the file being rendered; null for a built-in one.</param>
/// <param name="onRead">Called with the names that each query reads.</param>
internal sealed partial class TemplateQueries(
    MetricSession session, TemplateContext context, Func<QueryBudget?> budget, Action<IEnumerable<string>> onRead)
{
    /// <summary>Runs SQL with each <c>$name</c> bound to the variable of that name.</summary>
    public (ResultTable Table, FluidValue Rows) Run(string sql, string description)
    {
        // DuckDB's driver gives no cause when it finds no statement.
        if (SqlText.Names(sql).All(name => name == ""))
        {
            throw new InputException($"The {description} holds no SQL statement. It must start with select or from.");
        }

        var names = Parameter()
            .Matches(sql)
            .Select(match => match.Groups["name"].Value)
            .Where(name => name != "")
            .Distinct();
        try
        {
            var parameters = names.Select(name => (Name: name, Value: Bind(name))).ToList();
            var table = session.Query(sql, budget(), parameters);
            var read = LoadAloneTwins.Narrow(SqlText.Names(sql), parameters.Contains(("basis", "load")));
            onRead(read);
            return (table, LiquidValues.Rows(
                table, (row, column) => SourceCell.Find(session, read, table, row, column)));
        }
        catch (Exception error) when (error is DuckDBException or NotSupportedException)
        {
            throw new InputException($"The {description} failed. {error.Message}", error);
        }
    }

    private object? Bind(string name) => context.LocalScope.GetValue(name) switch
    {
        UndefinedValue =>
            throw new InputException($"The query uses ${name}, but there is no argument or variable '{name}'."),
        NumberValue value when value.ToNumberValue(context) is var number
            && decimal.IsInteger(number) && Math.Abs(number) < int.MaxValue => (int)number,
        var value => LiquidValues.ToCell(value, context),
    };

    [GeneratedRegex(@"--[^\n]*|'[^']*'|""[^""]*""|\$(?<name>[A-Za-z_]\w*)")]
    private static partial Regex Parameter();
}
