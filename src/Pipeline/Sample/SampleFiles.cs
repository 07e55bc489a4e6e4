using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Sample;

/// <summary>
/// The files of one month, or those without a month. Columns come in the order of <see cref="InputTables"/>.
/// </summary>
internal sealed class SampleFiles(string folder, DateOnly? month = null) : IDisposable
{
    private readonly Dictionary<string, CsvFile> files = [];

    public long Rows => files.Values.Sum(file => file.Rows);

    public CsvFile this[string table]
    {
        get
        {
            if (!files.TryGetValue(table, out var file))
            {
                var header = string.Join(',', InputTables.Find(table)!.Columns.Select(column => column.Name));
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
