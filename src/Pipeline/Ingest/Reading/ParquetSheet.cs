using DuckDB.NET.Data;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>Reads a Parquet file. Its column names are row 0, so its first record is row 1.</summary>
internal static class ParquetSheet
{
    public static Sheet Read(Database database, string path)
    {
        var columns = Guarded(() =>
            database.Query($"describe from {Scan(path)}", row => (Name: row.GetString(0), Type: row.GetString(1))));
        var header = new RawRow(0, [.. columns.Select(column => column.Name.Trim())]);
        bool[] isNumber = [.. columns.Select(column => IsNumeric(column.Type))];
        return new Sheet(() => Records(database, path, isNumber).Prepend(header))
        {
            Bulk = new BulkFile(path) { Types = [.. columns.Select(column => column.Type)] },
        };
    }

    public static string Scan(string path) =>
        $"read_parquet({SqlText.Literal(path)}, hive_partitioning = false)";

    public static bool IsNumeric(string type) => !type.EndsWith(']') && (type is "DOUBLE" or "FLOAT"
        || type.StartsWith("DECIMAL", StringComparison.Ordinal) || type.EndsWith("INT", StringComparison.Ordinal)
        || type.EndsWith("INTEGER", StringComparison.Ordinal));

    private static IEnumerable<RawRow> Records(Database database, string path, bool[] isNumber)
    {
        using var connection = database.Connect();
        var number = 0;
        var records = connection.Stream($"select coalesce(columns(*)::varchar, '') from {Scan(path)}", row =>
            new RawRow(++number, [.. isNumber.Select((_, column) => DelimitedText.Trim(row.GetString(column)))])
            {
                IsNumber = isNumber,
            });
        using var filled = records.Where(record => Array.Exists(record.Cells, cell => cell.Length > 0)).GetEnumerator();
        while (Guarded(filled.MoveNext))
        {
            yield return filled.Current;
        }

        // A streamed result that fails part of the way just ends.
        if (number != Guarded(() => connection.Scalar<long>($"select count(*) from {Scan(path)}")))
        {
            throw new UnreadableFileException($"The Parquet file is damaged after row {number}.");
        }
    }

    // DuckDB's own words name the file's full path, and could be taken for damage to the warehouse.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (DuckDBException fault) when (!WarehouseFaults.IsFullDisk(fault))
        {
            throw new UnreadableFileException("The Parquet file is damaged or cut short.");
        }
    }
}
