using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Gives a part file the columns that Spark, Arrow and DuckDB move into its folders' names, as in
/// <c>area=PACE/part-00000.parquet</c>.
/// </summary>
internal static partial class Partitions
{
    /// <param name="path">The file's place below the data folder.</param>
    public static Sheet AddColumns(Sheet sheet, string path)
    {
        var names = (sheet.Member is null ? path : $"{path}/{sheet.Member}").Split('/');
        var folders = names[..^1].Select(name => name.Split('=', 2))
            .Where(pair => pair is [not ("" or "year" or "month"), _]).ToList();
        if (folders.Count == 0 || !PartName().IsMatch(names[^1]) || sheet.Rows().FirstOrDefault() is not { } header)
        {
            return sheet;
        }

        folders.RemoveAll(pair => header.Cells.Select(Words.Bare).Contains(Words.Bare(pair[0])));
        string[] columns = [.. folders.Select(pair => Uri.UnescapeDataString(pair[0]))];
        string[] values =
            [.. folders.Select(pair => pair[1] is "__HIVE_DEFAULT_PARTITION__" ? "" : Uri.UnescapeDataString(pair[1]))];
        return folders.Count == 0 ? sheet : sheet with
        {
            Rows = () => sheet.Rows().Select(row => row with
            {
                Cells = [.. row.Number == header.Number ? columns : values, .. row.Cells],
                IsNumber = row.IsNumber is null ? null : [.. new bool[values.Length], .. row.IsNumber],
            }),
            Bulk = null,
        };
    }

    [GeneratedRegex(@"^(part[-.]|data_\d|[0-9a-f]{32})")]
    private static partial Regex PartName();
}
