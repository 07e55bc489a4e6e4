using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Sample;

/// <summary>
/// The files of one month, or those without a month. Columns come in the order of <see cref="InputTables"/>.
/// </summary>
internal sealed class SampleFiles(string folder, DateOnly? month = null) : IDisposable
{
    private static readonly string[] NotSimulated = ["import_limit_mw", "export_limit_mw"];

    private readonly Dictionary<string, CsvFile> files = [];

    public long Rows => files.Values.Sum(file => file.Rows);

    public CsvFile this[string table]
    {
        get
        {
            if (!files.TryGetValue(table, out var file))
            {
                var columns = InputTables.Find(table)!.Columns.Select(column => column.Name);
                var header = string.Join(',', table == "markets" ? columns.Except(NotSimulated) : columns);
                files[table] = file = new CsvFile(Path.Combine(folder, SampleFolder.FileName(table, month)), header);
            }

            return file;
        }
    }

    public void Dispose()
    {
        foreach (var file in files.Values)
        {
            file.Dispose();
        }
    }
}
