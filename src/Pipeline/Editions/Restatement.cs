using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace RseReports.Pipeline.Editions;

/// <summary>The monthly figures that differ from those which an earlier period's report printed.</summary>
internal sealed class Restatement
{
    public const string FileName = "restated.csv";

    private const int MostShown = 12;

    /// <summary>In each group, the first figure of a row that changed stands for the others.</summary>
    private static readonly (string Result, string Column, string Title, ValueFormat Format)[][] Figures =
    [
        [
            ("failure-rates", "failures", "Failed {direction}ward {test} tests", new(ValueStyle.Number)),
            ("failure-rates", "percent", "Failure rate, {direction}ward {test} test", new(ValueStyle.Percent)),
            ("failure-rates", "average_shortfall_mw", "Average shortfall, {direction}ward {test} test (MW)", new()),
        ],
        [
            ("assistance-by-month", "cost", "Estimated cost of assistance", new(ValueStyle.Money)),
            ("assistance-by-month", "added_mwh", "Imports added by assistance (MWh)", new()),
        ],
        [("conformance-by-month", "average_mw", "Average load conformance, {market} (MW)", new())],
        [("transfers-by-month", "average_mw", "Average net transfer, {market} (MW)", new())],
        [("margins-by-month", "tight_percent", "Tight {direction}ward {test} tests", new(ValueStyle.Percent))],
    ];

    private readonly ReportContents older, newer;
    private readonly Func<string, string> nameOf;
    private readonly List<string[]> changes;

    public Restatement(ReportContents older, ReportContents newer, Func<string, string> nameOf)
    {
        (this.older, this.newer, this.nameOf) = (older, newer, nameOf);
        changes = [.. Figures.SelectMany(Changes)];
    }

    public static IEnumerable<string> Results => Figures.Select(figures => figures[0].Result);

    public bool Any => changes.Count > 0;

    /// <summary>The report, with a passage at the end of its first section if anything is restated.</summary>
    public ReportDocument AddTo(ReportDocument document)
    {
        List<Block> blocks = [.. document.Blocks];
        var next = blocks.Skip(1).TakeWhile(block => block is not Heading { Level: 1 }).Count() + 1;
        blocks.InsertRange(Math.Min(next, blocks.Count), Any ? Passage() : []);
        return document with { Blocks = blocks };
    }

    public byte[] Csv() => ResultCsv.Join("area,month,figure,old,new", changes.Select(
        change => change[1..].Select(ResultCsv.Printed).Prepend(ResultCsv.Quote(change[0]))));

    private IEnumerable<Block> Passage()
    {
        var months = changes.Select(change => change[1]).Distinct().Order(StringComparer.Ordinal).ToList();
        var which = months.Count > 3 ? $"{months.Count} earlier months"
            : Wording.List(months.Select(month => Period.Parse(month).Label));
        var edition = older.Manifest.Edition > 1 ? $" (edition {older.Manifest.Edition})" : "";
        string[] sentences =
        [
            $"Figures for {which} have changed since the report for {older.Manifest.Period.Label}{edition} was "
                + "issued. This report uses the new ones.",
            .. new DataChanges(older, newer, nameOf).Sentences().Take(MostShown),
            changes.Count > MostShown ? $"The file {FileName} has all {changes.Count:N0}." : "",
        ];
        yield return new Heading(3, "", ReportText.Restated, "restated");
        yield return new Paragraph([new Span(string.Join(' ', sentences).Trim())]);
        yield return new TextTable(
            [
                new("Area", Align.Left), new("Month", Align.Left), new("Figure", Align.Left),
                new("Was", Align.Right), new("Now", Align.Right),
            ],
            [
                .. changes.Take(MostShown).Select(TableCell[] (change) =>
                    [new(nameOf(change[0])), new(Period.Parse(change[1]).Label), .. change[2..].Select(Cell)]),
            ]);

        static TableCell Cell(string text) => new(text);
    }

    /// <summary>Each as area, month, figure, old and new. A month that the old report cut short is left out.</summary>
    private IEnumerable<string[]> Changes((string Result, string Column, string Title, ValueFormat Format)[] figures)
    {
        var keys = MetricCatalog.BuiltIn.Result(figures[0].Result)!.Keys;
        string Key(Row row) => string.Join('\n', keys.Select(row.GetValueOrDefault));
        return
            from was in older.Rows(figures[0].Result) ?? []
            join now in newer.Rows(figures[0].Result) ?? [] on Key(was) equals Key(now)
            where Period.Parse(was["month"]).LastDay <= older.Manifest.Period.LastDay
            orderby was["month"] descending
            from change in figures.Where(figure => was.ContainsKey(figure.Column)).Select(string[] (figure) =>
            [
                was["area"], was["month"],
                keys.Aggregate(figure.Title, (title, key) => title.Replace($"{{{key}}}", was[key])),
                .. new[] { was, now }.Select(row =>
                    ResultFile.Number(row[figure.Column]) is { } number ? figure.Format.Write(number) : "unknown"),
            ]).Where(change => change[^2] != change[^1]).Take(1)
            select change;
    }
}
