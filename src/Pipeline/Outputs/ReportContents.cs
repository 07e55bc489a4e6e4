using System.Text;

namespace RseReports.Pipeline.Outputs;

/// <summary>What a report says and holds, whether it is stored or still being made.</summary>
/// <param name="read">Gives a file of its output folder, or null if there is none.</param>
internal sealed class ReportContents(Manifest manifest, Func<string, byte[]?> read)
{
    public const string TextFile = "report.md";

    private readonly Dictionary<string, ResultFile> tables = [];

    public Manifest Manifest => manifest;

    public ReportText Text => field ??= new ReportText(TextOf(TextFile));

    public List<ListedNumber> Numbers => field ??= NumbersFile.Parse(TextOf(NumbersFile.Name));

    public static string PathOf(string result) => $"results/{result}.csv";

    public byte[]? Read(string file) => read(file);

    public string TextOf(string file) => Encoding.UTF8.GetString(read(file) ?? []);

    /// <summary>A result's columns. None if the report does not hold it.</summary>
    public string[] Columns(string result) => Table(PathOf(result)).Header;

    /// <summary>A result's rows, each by column name. Null if the report does not hold it.</summary>
    public List<Dictionary<string, string>>? Rows(string result) =>
        Table(PathOf(result)) is { Header: [_, ..] header } file
            ? [.. file.Rows.Select(row => header.Zip(row.Select(NumbersFile.Unescape)).ToDictionary())]
            : null;

    public ResultFile Table(string file)
    {
        var text = tables.ContainsKey(file) ? "" : TextOf(file);
        return tables.GetValueOrDefault(file) ?? (tables[file] = ResultFile.Read(
            Path.GetFileNameWithoutExtension(file), file, () => new StringReader(text), onlyColumns: null));
    }
}
