using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Separates data from other rows under a header: notes, units, totals and the header again.</summary>
internal sealed partial class RowClassifier(Layout layout, bool isDelimited)
{
    private const string Quote = "A value with the separator in it, such as 1,234.5, must be in quotes.";

    private readonly string[] header = layout.Header.Cells;
    private readonly int named = Array.FindLastIndex(layout.Header.Cells, name => name is not "") + 1;
    private readonly bool hasOneKey = layout.Table.RequiredKeys.Count() == 1;
    private bool isFirst = true;
    private RawRow? firstData;

    /// <summary>
    /// What the row is if it is no data; null if it is. Throws a FormatException at a row of the wrong shape.
    /// </summary>
    public string? NonData(RawRow row)
    {
        var wasFirst = isFirst;
        isFirst = false;
        if (row.HasOpenQuote)
        {
            throw new FormatException("A quote opens here and never closes. The file may be cut short.");
        }

        var isShort = row.Cells.Length < named;
        if (row.Cells.Length >= named && row[named - 1].Equals(header[named - 1], StringComparison.OrdinalIgnoreCase)
            && header.Index().All(name => row[name.Index].Equals(name.Item, StringComparison.OrdinalIgnoreCase)))
        {
            return "the header again";
        }

        if (IsText(row, isShort))
        {
            return $"a line of text, {Wording.Quote(string.Join(", ", row.Cells.Where(cell => cell is not "")))}";
        }

        if (wasFirst && row.Cells.All(cell => cell is "" || Unit().IsMatch(cell)))
        {
            return row.Cells.FirstOrDefault(OtherPower().IsMatch) is { } unit
                && !layout.Rules.Values.Any(rules => rules.Any(rule => rule.Rule.Unit is not null))
                ? throw new FormatException(
                    $"The unit {Wording.Quote(unit)} is not MW. Give its column a unit in a mapping.")
                : "units";
        }

        if (!hasOneKey && Array.Find(row.Cells, cell => cell is not "") is [> '9', ..] first
            && Total().IsMatch(first) && !HasDate(row))
        {
            return "totals";
        }

        if (isDelimited && (isShort || (row.Cells.Length > named && HasMore(row))))
        {
            var counts = $"It has {Wording.Count(row.Cells.Length, "cell")} and the header has {named}. ";
            throw new FormatException(counts + (
                !isShort ? Quote
                : row.IsUnended ? "The file seems to be cut short."
                : "An empty cell needs its separator too."));
        }

        // Every row may end in a separator too many.
        // If only some do, an unquoted 1,234 may have pushed their cells along.
        firstData ??= row;
        var isUneven = Math.Max(row.Cells.Length, header.Length) != Math.Max(firstData.Cells.Length, header.Length);
        return isDelimited && isUneven
            ? throw new FormatException(
                $"It has {row.Cells.Length} cells and row {firstData.Number} has {firstData.Cells.Length}. {Quote}")
            : null;
    }

    private bool HasMore(RawRow row) => row.Cells.Skip(named).Any(cell => cell is not "");

    private bool IsText(RawRow row, bool isShort)
    {
        if (!isShort && row[1] is not "" && row[0] is not "")
        {
            return false;
        }

        var filled = Array.FindAll(row.Cells, cell => cell is not "");
        if (filled.Length == 1 && (isShort || !hasOneKey))
        {
            // What is left of a last row that was cut short can look like words.
            return Remark().IsMatch(filled[0])
                || (Sentence().IsMatch(filled[0]) && !(isShort && row.IsUnended && filled[0].Count(' ') < 2));
        }

        // A sentence with commas falls into several cells.
        return isShort && filled[0].Count(' ') >= 2 && Sentence().IsMatch(filled[0])
            && filled.Skip(1).All(cell => char.IsLetter(cell[0]));
    }

    // An area could be called Total, but its rows would have dates.
    private bool HasDate(RawRow row) => layout.Rules
        .Where(rules => rules.Key is "interval_start" or "interval_end" or "trade_date" or "start_date" or "start")
        .SelectMany(rules => rules.Value).Any(rule => rule.Text(row).Any(char.IsAsciiDigit));

    [GeneratedRegex(
        @"^(#|//|```|[-=*_]{3})|\bno (records?|data|rows?|results?)\b|^\(?\d+ rows?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    [GeneratedRegex(@"^\W*\p{L}.* .*\p{L}|^\p{L}+: ")]
    private static partial Regex Sentence();

    [GeneratedRegex(
        @"^([(\[].*[)\]]|[kMG]?Wh?|\$/MWh|MW/min|minutes|UTC|GMT|P[SDP]?T|units?|-|%)$", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^\W*([kG]?Wh?|MWh)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex OtherPower();

    [GeneratedRegex("^((grand |sub)?totals?|sum|average):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();
}
