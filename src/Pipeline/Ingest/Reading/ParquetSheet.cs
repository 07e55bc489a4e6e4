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
        var instants = Guarded(() => OldStyleInstants(database, path));
        var texts = columns.Select(column => $"coalesce({SqlText.Identifier(column.Name)}::varchar"
            + $"{(instants.Contains(column.Name) ? " || 'Z'" : "")}, '')");
        return new Sheet(() => Records(database, path, string.Join(", ", texts), isNumber).Prepend(header))
        {
            Bulk = instants.Count > 0 ? null
                : new BulkFile(path) { Types = [.. columns.Select(column => column.Type)] },
            Warning = instants.Count == 0 ? null
                : Wording.OneLine($"{Wording.Some(instants, 3)}: INT96 times are read as UTC, as Spark writes them."),
        };
    }

    public static string Scan(string path) =>
        $"read_parquet({SqlText.Literal(path)}, hive_partitioning = false)";

    public static bool IsNumeric(string type) => !type.EndsWith(']') && (type is "DOUBLE" or "FLOAT"
        || type.StartsWith("DECIMAL", StringComparison.Ordinal) || type.EndsWith("INT", StringComparison.Ordinal)
        || type.EndsWith("INTEGER", StringComparison.Ordinal));

    // DuckDB takes an INT96 for a time with no zone. It is UTC, unless pandas wrote it and says that it had none.
    private static List<string> OldStyleInstants(Database database, string path) => database.Query($"""
        select name from parquet_schema({SqlText.Literal(path)}) where type = 'INT96' and not exists (
          from parquet_kv_metadata({SqlText.Literal(path)})
          where key = 'pandas'::blob and contains(
            replace(try(decode(value)), ' ', ''),
            replace('"field_name":"' || name, ' ', '') || '","pandas_type":"datetime"'))
        """, row => row.GetString(0));

    private static IEnumerable<RawRow> Records(Database database, string path, string texts, bool[] isNumber)
    {
        using var connection = database.Connect();
        var number = 0;
        var records = connection.Stream($"select {texts} from {Scan(path)}", row =>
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
