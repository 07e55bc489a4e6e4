using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>A column of a sheet, with the values of its first rows.</summary>
internal sealed record SampleColumn(string Name, IReadOnlyList<string> Values)
{
    public HashSet<string> Words { get; } = NameWords.Of(Name);

    /// <summary>Whether nearly all of its values are of a kind. The rest may be a row of units or totals.</summary>
    public bool Holds(Func<string, bool> isOfKind) => Values.Count > 0 && Values.Count(isOfKind) >= 0.9 * Values.Count;
}

/// <summary>What a draft is worked out from.</summary>
internal sealed class SheetSample
{
    private const int Rows = 500;

    public SheetSample(Sheet sheet, RawRow header, string path)
    {
        var rows = sheet.Rows().Take(Limits.RowsAboveHeader + Rows).ToList();
        var below = rows.FindAll(row => row.Number > header.Number);
        Columns = [.. header.Cells.Select((name, cell) =>
            new SampleColumn(name, [.. below.Select(row => row[cell]).Where(text => !Words.IsMissing(text))]))];
        Titles =
        [
            sheet.Member ?? "",
            .. rows.Where(row => row.Number < header.Number).Select(row => string.Join(' ', row.Cells)),
            Path.GetFileNameWithoutExtension(path),
        ];
    }

    public IReadOnlyList<SampleColumn> Columns { get; }

    /// <summary>The sheet's name, the rows above its header, and the file's name.</summary>
    public IReadOnlyList<string> Titles { get; }
}
