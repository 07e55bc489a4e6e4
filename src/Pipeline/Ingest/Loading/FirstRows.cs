using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Shows the first rows of a sheet as a layout reads them, in Pacific time.</summary>
internal static class FirstRows
{
    private const int Shown = 4;
    private const int Searched = 200;

    /// <param name="open">The columns whose values are not known yet, and are shown as a question mark.</param>
    public static List<string> Of(Sheet sheet, Layout layout, IReadOnlyCollection<string> open)
    {
        var converter = new RowConverter(layout, new CellReader(sheet, layout));
        var classifier = new RowClassifier(layout, isDelimited: false);
        var rows = sheet.Rows().Where(row => row.Number > layout.Header.Number).Take(Searched)
            .Where(row => IsData(classifier, row))
            .SelectMany(row => layout.Reshape.Apply(row, layout.Header.Cells.Length))
            .Where(copy => converter.Convert(copy.Row, copy.Copy) is null)
            .Select(copy => (string[])
            [
                $"{copy.Row.Number}",
                .. converter.Faults.Count > 0 ? converter.Faults.Take(1) : converter.Columns.Select((column, index) =>
                    open.Contains(column.Name) ? "?" : Spelled(converter.Values[index], converter)),
            ])
            .Take(Shown).ToList();
        string[] names =
        [
            "row",
            .. converter.Columns.Select(column => column.Name == "interval_start" ? "Pacific time" : column.Name),
        ];
        return rows.Count == 0 ? [] : [.. Wording.Aligned([names, .. rows]).Split('\n')];
    }

    private static bool IsData(RowClassifier classifier, RawRow row)
    {
        try
        {
            return classifier.NonData(row) is null;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static string Spelled(object? value, RowConverter row) => value switch
    {
        DateTime start => $"{PacificTime.WallClock(start):yyyy-MM-dd HH:mm}" + (row.Time.Intervals == 1 ? ""
            : $" to {PacificTime.WallClock(start.AddMinutes(row.Time.Intervals * row.Minutes)):HH:mm}"),
        DateOnly date => $"{date:O}",
        bool flag => flag ? "true" : "false",
        _ => $"{value}",
    };
}
