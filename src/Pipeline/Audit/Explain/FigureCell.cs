using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>A table's cell or a chart's point: one number in the figure's data file.</summary>
internal sealed partial record FigureCell(ResultFile Data, string[] Row, string Column)
{
    private const int MostListed = 8;

    public decimal Value => ResultFile.Number(Row[Array.IndexOf(Data.Header, Column)])!.Value;

    /// <summary>The numbers that the figure draws, and that fit whatever the request gives.</summary>
    public static List<FigureCell> Matching(ResultFile data, PrintedFigure figure, ExplainRequest request)
    {
        var wanted = Parts(request.Key ?? "").ToList();
        var number = request.Number is null ? null : PrintedValue.Parse(request.Number)
            ?? throw new InputException($"--number={request.Number} holds no number. Give it as the figure prints it.");
        var labels = LabelColumns(data, figure);
        var columns = data.Header.Where(column => request.Column is null
            ? figure.Draws(column) && !labels.Contains(column)
            : column.Equals(request.Column, StringComparison.OrdinalIgnoreCase)).ToList();
        return
        [
            .. from row in data.Rows
               where wanted.Count == 0 || !wanted.Except(data.Header.Zip(row).SelectMany(cell =>
                   Spellings(cell.First, cell.Second, labels.Contains(cell.First))).SelectMany(Parts)).Any()
               from column in columns
               where ResultFile.Number(row[Array.IndexOf(data.Header, column)]) is { } value
                   && number?.IsExactly(value) != false
               select new FigureCell(data, row, column),
        ];
    }

    /// <summary>The options that name each of some cells, a line for each.</summary>
    public static string Choices(IReadOnlyList<FigureCell> cells, PrintedFigure figure, int most = MostListed)
    {
        var labels = cells.Count == 0 ? [] : LabelColumns(cells[0].Data, figure);
        return string.Join('\n', cells.Take(most).Select(cell =>
            (cell.Key(labels) is { Length: > 0 } key ? $"  --key=\"{key}\" " : "  ")
            + $"--column={cell.Column}  (is {ResultCsv.Format(cell.Value)})"));
    }

    /// <summary>The columns that say what a row is about: text and dates, and numbers along an axis.</summary>
    private static List<string> LabelColumns(ResultFile data, PrintedFigure figure) =>
    [
        .. data.Header.Where(column => figure.PlacesBy(column)
            || data.Cells(column).Except(["", "true", "false"]).Any(cell => ResultFile.Number(cell) is null)),
    ];

    private static IEnumerable<string> Parts(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(part => Wording.Squeezed(part.Replace('\u00A0', ' ').Replace('−', '-')).ToUpperInvariant());

    /// <summary>A cell as the data file has it, and in the ways that tables, axes and tooltips print it.</summary>
    private static IEnumerable<string> Spellings(string column, string cell, bool isLabel)
    {
        static string[] Days(DateTime day, string time) =>
            [$"{day:MMM d, yyyy}{time}", $"{day:MMMM d, yyyy}{time}", $"{day:MMM d}{time}", $"{day:yyyy-MM-dd}{time}"];

        string[] printed = Period.TryParseDay(cell, out var day) ? Days(day.ToDateTime(default), "")
            : Period.TryParseDay($"{cell}-01", out day) ? [$"{day:MMM yyyy}", $"{day:MMMM yyyy}"]
            : DateTime.TryParseExact(cell, "yyyy-MM-dd'T'HH:mm:ss'Z'", null, default, out var instant)
                && PacificTime.WallClock(instant) is var clock
                ? [.. Days(clock, $" {clock:HH:mm}"), $"{clock:HH:mm}", PlainText.Pacific(instant)]
            : [NumbersFile.Unescape(cell), CountAfterName().Replace(cell, "")];
        return isLabel ? [cell, $"{column}={cell}", .. printed] : [$"{column}={cell}"];
    }

    /// <summary>The fewest first labels that tell its row from the others.</summary>
    private string Key(List<string> labels)
    {
        var (rows, parts) = (Data.Rows.ToList(), new List<string>());
        foreach (var at in labels.Select(column => Array.IndexOf(Data.Header, column)))
        {
            if (rows.FindAll(row => row[at] == Row[at]) is var alike && alike.Count < rows.Count)
            {
                var isWords = Row[at] != "" && ResultFile.Number(Row[at]) is null;
                parts.Add(isWords ? Row[at] : $"{Data.Header[at]}={Row[at]}");
                rows = alike;
            }
        }

        return string.Join(',', parts);
    }

    [GeneratedRegex(@" \([\d,]+\)$")]
    private static partial Regex CountAfterName();
}
