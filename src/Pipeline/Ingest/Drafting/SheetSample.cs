using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>A column of a sheet, with the values of its first rows.</summary>
internal sealed record SampleColumn(string Name, IReadOnlyList<string> Values)
{
    /// <summary>Its name in a mapping, which must also fit the files of other days.</summary>
    public string Yaml =>
        YamlValue.Quoted(Wording.OneLine(Name.Split(' ').Any(TimeDraft.IsDate) ? DatedNames.Pattern(Name) : Name));

    public bool HoldsNumbers => Holds(text => (Numbers.TryRead(text, '.') ?? Numbers.TryRead(text, ',')) is not null);

    public HashSet<string> Words { get; } = NameWords.Of(Name);

    /// <summary>Whether nearly all of its values are of a kind. The rest may be a row of units or totals.</summary>
    public bool Holds(Func<string, bool> isOfKind) => Values.Count > 0 && Values.Count(isOfKind) >= 0.9 * Values.Count;
}

/// <summary>What a draft is worked out from.</summary>
internal sealed class SheetSample
{
    public const int Rows = 500;

    public SheetSample(Sheet sheet, RawRow header, string path)
    {
        var rows = sheet.Rows().Take(Limits.RowsAboveHeader + Rows).ToList();
        var below = rows.FindAll(row => row.Number > header.Number);
        Columns = [.. header.Cells.Select((name, cell) =>
            new SampleColumn(name, [.. below.Select(row => row[cell]).Where(text => !Words.IsMissing(text))]))];
        HasDayInName = TimeDraft.IsDate(DatedNames.DayIn(path, sheet.Member));
        Titles =
        [
            sheet.Member ?? "",
            .. rows.Where(row => row.Number < header.Number).Select(row => string.Join(' ', row.Cells)),
            DatedNames.Pattern(header[0]) != header[0] ? header[0] : "",
            Path.GetFileNameWithoutExtension(path),
        ];
    }

    public IReadOnlyList<SampleColumn> Columns { get; }

    public bool HasDayInName { get; }

    /// <summary>The sheet's name, the rows above its header, and the file's name.</summary>
    public IReadOnlyList<string> Titles { get; }

    /// <summary>The header and the titles above it, without dates, and without hours, which vary by day.</summary>
    public static string Shape(Sheet sheet, RawRow header)
    {
        var hours = HourColumns.Across(header, "")?.Moved.ToHashSet() ?? [];
        var texts = sheet.Rows().TakeWhile(row => row.Number < header.Number).SelectMany(row => row.Cells)
            .Concat(header.Cells.Where((_, cell) => !hours.Contains(cell)));
        return Hashes.Of(string.Join(',', texts.Select(text => Words.Bare(DatedNames.Pattern(text)))))[..16];
    }
}
