using System.Text;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>What a comparison found, and its two files.</summary>
internal sealed record Reconciliation(string Against, List<ComparedValue> Values)
{
    public const string CsvFile = "reconciliation.csv", TextFile = "reconciliation.txt";
    private const string Title = "Reconciliation by RseReports";
    private const int MostShown = 10;

    private static readonly string[] Columns = ["result", "key", "column", "theirs", "ours", "difference", "verdict"];

    /// <summary>Paragraphs for the console and the text file. One with no lines is left out.</summary>
    public List<(string Heading, IEnumerable<string> Lines)> Remarks { get; } = [];

    /// <summary>Paragraphs for the text file alone.</summary>
    public List<(string Heading, IEnumerable<string> Lines)> Details { get; } = [];

    public bool Agrees => Count(ComparedValue.Agrees) > 0 && !Values.Exists(value => value.IsDisputed);

    private string Outcome => (Values.Count(value => value.IsDisputed), Count(ComparedValue.Agrees)) switch
    {
        (0, 0) => "Nothing could be compared, which is no agreement.",
        (0, var agreed) => $"All that could be compared agrees: {Wording.Count(agreed, "value")}.",
        var (disputed, agreed) => $"Not reconciled: {Wording.Count(disputed, "difference")}, {agreed:N0} in agreement.",
    } + (Count(ComparedValue.Unknown) is > 0 and var unknown ? $" Our data cannot give {unknown:N0} of theirs." : "");

    public string Summary =>
        string.Concat(Paragraphs(Remarks).Prepend(Tables()).Select(text => $"{text}\n\n")) + Outcome;

    /// <param name="withoutPaths">Takes this machine's folders out of a text.</param>
    public void Write(string folder, Func<string, string> withoutPaths)
    {
        var table = new ResultTable(Columns, Values.ConvertAll(value => value.Cells));
        var title = $"{Title} {ProgramVersion.Number} (source {ProgramVersion.Fingerprint[..12]})";
        var text = string.Join("\n\n", [title, Summary, .. Paragraphs(Details)]);
        AtomicFile.Replace(Path.Combine(folder, CsvFile), ResultCsv.Write(table), string.Join(',', Columns));
        AtomicFile.Replace(Path.Combine(folder, TextFile), Encoding.UTF8.GetBytes($"{withoutPaths(text)}\n"), Title);
    }

    private static IEnumerable<string> Paragraphs(List<(string Heading, IEnumerable<string> Lines)> paragraphs) =>
        paragraphs.Where(paragraph => paragraph.Lines.Any()).Select(paragraph => string.Join(
            "\n  ",
            paragraph.Lines.SelectMany(line => line.Split('\n')).Select(Wording.OneLine).Prepend(paragraph.Heading)));

    private int Count(string verdict) => Values.Count(value => value.Verdict == verdict);

    private string Tables()
    {
        var counts =
            from value in Values
            group value.Verdict by (value.Result, value.Column) into column
            let tallies = ComparedValue.Verdicts.Select(verdict => $"{column.Count(verdict.Equals)}")
            select (string[])[column.Key.Result, column.Key.Column, .. tallies];
        var disputed = Values.FindAll(value => value.IsDisputed);

        // Each column's largest comes first, since columns have different units.
        var largest = disputed.GroupBy(value => (value.Result, value.Column))
            .SelectMany(column => column.OrderByDescending(Size).Index()).OrderBy(ranked => ranked.Index)
                .Take(MostShown)
            .Select(ranked => Array.ConvertAll(ranked.Item.Cells, ResultCsv.Format));
        return Wording.OneLine($"Against {Against}")
            + (Values.Count == 0 ? ""
                : $"\n{Wording.Aligned([["result", "column", .. ComparedValue.Verdicts], .. counts], "  ")}")
            + (disputed.Count == 0 ? ""
                : $"\n\n{(disputed.Count > MostShown ? "The largest differences" : "Differences")}, theirs less ours\n"
                    + Wording.Aligned([Columns, .. largest], "  "));
    }

    private static decimal Size(ComparedValue value) =>
        Math.Abs((value.Theirs as decimal? ?? 0) - (value.Ours as decimal? ?? 0));
}
