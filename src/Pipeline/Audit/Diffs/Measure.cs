using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>How a column's rows become one value for a whole period. The label says how.</summary>
/// <param name="Of">Gives the value from some rows of one side.</param>
internal sealed record Measure(string Label, Func<DatedResult, IReadOnlyList<string[]>, string> Of)
{
    private static readonly string[] Greatest = ["max", "most", "largest", "highest", "longest", "worst"];
    private static readonly string[] Least = ["min", "least", "lowest"];
    private static readonly string[] Amounts = ["mwh", "cost", "surcharge"];

    private static readonly string[] Levels =
    [
        .. Greatest, .. Least, "mw", "percent", "points", "per", "average", "mean", "median", "share", "price", "cap",
        "minutes", "hour", "order", "rank", "areas", "kappa", "correlation",
    ];

    /// <summary>Whether a column grows with the period's length: energy, money, or a count of something.</summary>
    public static bool IsTotal(string column, ResultFile[] sides) =>
        !column.Split('_').Intersect(Levels).Any()
        && (column.Split('_').Intersect(Amounts).Any() || Numbers(column, sides).All(decimal.IsInteger));

    public static Measure AsWritten(string column) => new(column, (side, rows) => rows[0][At(side, column)]);

    public static Measure RowCount(bool perDay) =>
        new(perDay ? "rows per day" : "rows", (side, rows) => Format(rows.Count / Days(side, perDay)));

    /// <summary>Unknown if any of its parts is.</summary>
    public static Measure Total(string column, bool isPooled, bool perDay) => new(
        perDay ? $"{column} per day" : isPooled ? $"sum of {column}" : column,
        (side, rows) => Format(Sum(side, rows, column) / Days(side, perDay)));

    /// <param name="totals">The result's totals. A percentage of two of them is pooled exactly.</param>
    /// <param name="rowName">What a row stands for, in the plural.</param>
    public static Measure Level(string column, ResultFile[] sides, List<string> totals, string rowName)
    {
        var words = column.Split('_');
        var ratio = totals.SelectMany(_ => totals, (part, whole) => (Part: part, Whole: whole))
            .FirstOrDefault(pair => words.Contains("percent") && IsPercent(column, pair.Part, pair.Whole, sides));
        Measure Over(string how, Func<IEnumerable<decimal?>, decimal?> pool) => new(
            $"{column} ({how} of its {rowName})", (side, rows) => Format(pool(Numbers(side, rows, column))));

        return ratio.Part is not null
                ? new(column, (side, rows) => Format(Sum(side, rows, ratio.Whole) is > 0 and var whole
                    ? 100 * Sum(side, rows, ratio.Part) / whole
                    : null))
            : words.Intersect(Greatest).Any() ? Over("greatest", Enumerable.Max)
            : words.Intersect(Least).Any() ? Over("least", Enumerable.Min)
            : Over("mean", Enumerable.Average);
    }

    private static bool IsPercent(string column, string part, string whole, ResultFile[] sides) =>
        Numbers(column, sides).Any(percent => percent != 0)
        && sides.SelectMany(side => side.Cells(column).Zip(side.Cells(part), side.Cells(whole))).All(row =>
            row.First == "" || (ResultFile.Number(row.Third) is > 0 and var all
                && ResultFile.Number(row.First) - (100 * ResultFile.Number(row.Second) / all)
                    is > -0.0001m and < 0.0001m));

    private static decimal? Sum(DatedResult side, IReadOnlyList<string[]> rows, string column) =>
        Numbers(side, rows, column).Aggregate((sum, next) => sum + next);

    private static IEnumerable<decimal> Numbers(string column, ResultFile[] sides) =>
        sides.SelectMany(side => side.Cells(column)).Select(ResultFile.Number).OfType<decimal>();

    private static IEnumerable<decimal?> Numbers(DatedResult side, IReadOnlyList<string[]> rows, string column) =>
        rows.Select(row => ResultFile.Number(row[At(side, column)]));

    private static int At(DatedResult side, string column) => Array.IndexOf(side.File.Header, column);

    private static decimal Days(DatedResult side, bool perDay) => perDay ? side.Period.Days.Count() : 1;

    private static string Format(decimal? number) =>
        number is { } known ? ResultCsv.Format(Math.Round(known, 4, MidpointRounding.AwayFromZero)) : "";
}
