using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>The columns of a <see cref="Staging"/>, in SQL.</summary>
/// <param name="Stored">Selects from both tables what <see cref="Store.Insert"/> takes.</param>
internal sealed record StagingShape(TableDeclaration Table, string OfSeries, string OfValues, string Stored);

/// <summary>
/// Two temporary tables for converted rows. Text is slow to append, so a series' keys are written once and its rows
/// carry its number.
/// </summary>
internal sealed class Staging : IDisposable
{
    private readonly Database database;
    private readonly StagingShape shape;
    private readonly string valuesTable;
    private bool isOpen = true;

    public Staging(Database database, StagingShape shape, int number)
    {
        (this.database, this.shape) = (database, shape);
        (SeriesTable, valuesTable) = ($"staged_series_{number}", $"staged_values_{number}");
        database.Execute(
            $"create temp table {SeriesTable} ({shape.OfSeries}); create temp table {valuesTable} ({shape.OfValues})");
        (Series, Values) = (database.AppendTemporary(SeriesTable), database.AppendTemporary(valuesTable));
    }

    public string SeriesTable { get; }

    public ITableWriter Series { get; }

    public ITableWriter Values { get; }

    public int NextSeries { get; set; }

    public bool HasLongRows { get; set; }

    /// <summary>The sources whose rows are to be stored as they are.</summary>
    public List<int> Waiting { get; } = [];

    public string RowsOf(IEnumerable<int> sources) =>
        $"from {valuesTable} join {SeriesTable} using (series) where source_id in ({string.Join(", ", sources)})";

    /// <summary>Ends the appending, and stores the rows that are waiting.</summary>
    public void Close()
    {
        Dispose();
        if (Waiting.Count > 0)
        {
            StoreRows(RowsOf(Waiting));
        }
    }

    public void StoreRows(string from) => Store.Insert(database, shape.Table, $"{shape.Stored} {from}", HasLongRows);

    public void Drop() => database.Execute($"drop table {SeriesTable}; drop table {valuesTable}");

    public void Dispose()
    {
        if (isOpen)
        {
            isOpen = false;
            using var series = Series;
            Values.Dispose();
        }
    }
}
