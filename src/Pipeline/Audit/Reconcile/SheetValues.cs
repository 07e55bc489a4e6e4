using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>A sheet read as rows of one result, by the same readers as a raw file.</summary>
internal sealed class SheetValues
{
    private static readonly string[] MonthForms = ["yyyy-M", "yyyy/M", "M/yyyy", "MMM yyyy", "MMMM yyyy", "MMM-yyyy"];

    private readonly TheirSheet sheet;
    private readonly AreaNames areas;
    private readonly CellReader cells;
    private readonly RowConverter converter;

    // A workbook stores 1,200.00 as 1200, so a stored number has the decimals of any in its column, up to two.
    private readonly HashSet<int> stored = [];
    private readonly Dictionary<string, decimal> finestStored = [];

    public SheetValues(TheirSheet sheet, SqlMetric result, Layout layout, AreaNames areas)
    {
        (this.sheet, Result, Layout, this.areas) = (sheet, result, layout, areas);
        cells = new CellReader(sheet.Sheet, layout);
        converter = new RowConverter(layout, cells);
        Faults.AddRange(new[] { MappingAdvice.Fault(layout), sheet.Sheet.Fault }.OfType<string>()
            .Select(fault => $"{sheet.Place}: {fault}"));
        if (Faults.Count == 0)
        {
            Read();
        }
    }

    public SqlMetric Result { get; }

    public Layout Layout { get; }

    /// <summary>Every cell under a column of the result, the empty ones too.</summary>
    public List<TheirValue> Values { get; } = [];

    /// <summary>The trade dates of each row whose keys could be read.</summary>
    public HashSet<Period> Days { get; } = [];

    public List<string> Faults { get; } = [];

    /// <summary>What was not read, and what was assumed.</summary>
    public List<string> Notes { get; } = [];

    private void Read()
    {
        var classifier = new RowClassifier(Layout, isDelimited: sheet.Sheet.Separator is not null);
        List<(int Row, string Why)> passedOver = [];
        foreach (var row in sheet.Sheet.Rows().Where(row => row.Number > Layout.Header.Number))
        {
            try
            {
                var reasons = (WhyHidden(row) ?? classifier.NonData(row)) is { } what ? [what] : Layout.Reshape
                    .Apply(row, Layout.Header.Cells.Length).Select(copy => Add(copy.Row, copy.Copy)).ToList();
                passedOver.AddRange(reasons.OfType<string>().Select(why => (row.Number, why)));
            }
            catch (FormatException fault)
            {
                Faults.Add($"{sheet.Place}, row {row.Number}: {fault.Message}");
            }
        }

        foreach (var at in stored)
        {
            var value = Values[at];
            Values[at] = value with { Rounding = Math.Min(value.Rounding, finestStored[value.Column]) };
        }

        Faults.AddRange(cells.Questions.Concat(converter.Hours.Questions.Take(1))
            .Where(question => !Layout.Mapping.Accepted.Contains(question.Name))
            .Select(question => $"{sheet.Place}, {question.Evidence}. {question.Why} Put the line that is true in "
                + $"{sheet.Mapping.Name} beside it:\n{string.Join('\n', question.Choices)}"));
        var unread = Layout.Match.Unused.Where(name => !Layout.Mapping.Ignores(name)).Select(Wording.Quote).ToList();
        string?[] notes =
        [
            unread.Count == 0 ? null
                : $"Not compared, as {Result.ResultName} has no such column: {Wording.List(unread)}.",
            .. Layout.Match.MissingValues.Select(name => $"It lacks {Wording.Quote(name)}, which its mapping names."),
            .. passedOver.GroupBy(row => row.Why, row => $"{row.Row}").Take(Wording.MostListed)
                .Select(rows => $"Passed over row {Wording.Some([.. rows], 3)}: {rows.Key}."),
            .. cells.Warnings,
            sheet.Sheet.Warning,
        ];
        Notes.AddRange(notes.OfType<string>().Select(note => $"{sheet.Place}: {note}"));
    }

    private string? WhyHidden(RawRow row) => !row.IsHidden ? null : Layout.Mapping.ReadsHidden switch
    {
        null => throw new FormatException(
            $"It is hidden. Put hidden: read, or hidden: skip, in {sheet.Mapping.Name} beside it."),
        true => null,
        false => "hidden",
    };

    /// <summary>Adds a row's cells, or says why it is passed over.</summary>
    private string? Add(RawRow row, AddedCell[] added)
    {
        if (converter.Convert(row, added) is { } skipped)
        {
            return skipped.Reason;
        }

        var place = $"{sheet.Place}, row {row.Number}";
        var key = converter.Values.Take(Result.Keys.Count).Zip(Result.Keys, Typed).ToArray();
        if (key is ["TOTAL" or "TOTALS"])
        {
            return "totals";
        }

        if (TheirValue.DaysOf(Result, key) is { } days)
        {
            Days.Add(days);
        }

        Faults.AddRange(converter.Faults.Select(fault => $"{place}, {fault}"));
        if (converter.Faults.Count == 0)
        {
            AddCells(row, place, converter.Time.Intervals == 1 ? [.. key.OfType<object>()] : throw new FormatException(
                $"It covers {converter.Time.Intervals} rows of {Result.ResultName}, and must be only one."));
        }

        return null;
    }

    private void AddCells(RawRow row, string place, object[] key)
    {
        for (var at = key.Length; at < converter.Columns.Length; at++)
        {
            var value = new TheirValue(place, key, converter.Columns[at].Name, converter.Values[at], 0);
            if (value.Value is double && converter.Series.Rules[at] is { } rule)
            {
                var printed = cells.Number(row, rule, rule.Text(row));
                decimal Rounding(int decimals) =>
                    Math.Abs(rule.Rule.Scale) * new decimal(5, 0, 0, isNegative: false, (byte)(decimals + 1));
                value = value with { Value = printed * rule.Rule.Scale, Rounding = Rounding(printed.Scale) };
                if (CellReader.IsStoredNumber(row, rule))
                {
                    stored.Add(Values.Count);
                    var own = Rounding(Math.Min(printed.Scale, (byte)2));
                    finestStored[value.Column] = Math.Min(own, finestStored.GetValueOrDefault(value.Column, own));
                }
            }

            Values.Add(value);
        }
    }

    private object? Typed(object? part, string name) => (part, name) switch
    {
        (string area, "area") => areas.Code(area, table: null),
        (string month, "month") => $"{Month(month):yyyy-MM}",
        _ => ResultCell.Normalise(part),
    };

    // A spreadsheet turns a month into its first day.
    private DateOnly Month(string text) =>
        (DateOnly.TryParseExact(text, MonthForms, out var day) ? day : cells.TryTime(text)?.Clock.Date.ToDateOnly())
        is { Day: 1, Year: >= Limits.FirstYear and <= Limits.LastYear } first
            ? first
            : throw new FormatException($"{Wording.Quote(text)} is no month. Write it like 2025-03.");
}
