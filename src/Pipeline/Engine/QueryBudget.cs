using System.Diagnostics;
using RseReports.Metrics;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>Runs the queries of a user's template within the limits that docs/templates.md states.</summary>
internal sealed class QueryBudget
{
    public const int MostRows = 250_000;

    // A cell counts once, and once more for each 100 characters of its text.
    private const long MostCells = 5_000_000, MostCellsInAll = 20_000_000;
    private const int CharactersInCell = 100;
    private const int QueriesOfFullTime = 5;
    private const string Advice = " Look for a join without its condition, or sum the rows in SQL.";

    private readonly Stopwatch spent = new();
    private long cellsInAll;

    public TimeSpan QueryTime { get; init; } = TimeSpan.FromSeconds(60);

    public ResultTable Read(Database database, UserQuery query, IEnumerable<(string Name, object? Value)> parameters)
    {
        ResultTable table;
        spent.Start();
        try
        {
            // DuckDB holds a whole result in memory, so the limit must be part of the query.
            table = database.WithReader(
                $"from ({query.Sql}\n) limit {MostRows + 1}",
                reader => ResultTable.Read(reader, (int)Math.Min(MostRows, MostCells / reader.FieldCount) + 1),
                QueryTime,
                parameters);
        }
        catch (OperationCanceledException)
        {
            throw new InputException($"A query ran for more than {QueryTime.TotalSeconds:N0} s, the limit.{Advice}");
        }
        finally
        {
            spent.Stop();
        }

        var cells = table.Rows.Sum(row => row.Sum(cell => 1L + (((cell as string)?.Length ?? 0) / CharactersInCell)));
        var excess = table.Rows.Count > MostRows ? $"A query gives more than {MostRows:N0} rows"
            : cells > MostCells ? $"A query gives more than {MostCells:N0} cells"
            : (cellsInAll += cells) > MostCellsInAll ? $"Its queries give more than {MostCellsInAll:N0} cells in all"
            : spent.Elapsed > QueryTime * QueriesOfFullTime
                ? $"Its queries ran for more than {QueryTime.TotalSeconds * QueriesOfFullTime:N0} s in all"
            : null;
        return excess is null ? table : throw new InputException($"{excess}, the limit.{Advice}");
    }
}
