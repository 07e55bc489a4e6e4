namespace RseReports.Sample;

/// <summary>The files of one month, or those without a month. Each is opened when it gets its first row.</summary>
/// <param name="pathOf">Gives an input table's file.</param>
/// <param name="columnsOf">Gives an input table's columns, in the order in which rows are written.</param>
internal sealed class SampleFiles(Func<string, string> pathOf, Func<string, IEnumerable<string>> columnsOf)
    : IDisposable
{
    private static readonly string[] NotSimulated = ["import_limit_mw", "export_limit_mw"];

    private readonly Dictionary<string, CsvFile> files = [];

    public long Rows => files.Values.Sum(file => file.Rows);

    public CsvFile this[string table] => files.TryGetValue(table, out var file)
        ? file
        : files[table] = new CsvFile(pathOf(table), string.Join(',', columnsOf(table).Except(NotSimulated)));

    public void Dispose()
    {
        foreach (var file in files.Values)
        {
            file.Dispose();
        }
    }
}
