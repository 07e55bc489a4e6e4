using System.Text.RegularExpressions;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Editions;

/// <summary>The sentences of a statement that differ. One side is empty if only the other has them.</summary>
internal sealed record ChangedStatement(string Section, string Subject, string Old, string New);

/// <summary>
/// A number of the text. <paramref name="Old"/> or <paramref name="New"/> is empty if it came or went.
/// </summary>
internal sealed record ChangedNumber(string Id, string Section, string Old, string New, ListedNumber Source);

/// <summary>What a reader sees differ between two reports.</summary>
/// <param name="comparable">Blanks out whatever is no change, such as the name of the period.</param>
internal sealed partial class PrintedChanges(
    ReportContents older, ReportContents newer, Func<string, string>? comparable = null)
{
    public const string ErrataFile = "errata.csv";

    private readonly Func<string, string> compared = comparable ?? (text => text);

    /// <summary>Whether anything differs but the date, the version and the list of raw files.</summary>
    public bool Any => older.Text.Substance != newer.Text.Substance || Figures.Count > 0
        || older.Manifest.Settings.Publisher != newer.Manifest.Settings.Publisher
        || older.Manifest.Settings.Disclaimer != newer.Manifest.Settings.Disclaimer
        || older.Manifest.Settings.LeaveOut != newer.Manifest.Settings.LeaveOut
        || older.Manifest.Settings.Logo != newer.Manifest.Settings.Logo;

    public List<ChangedStatement> Statements => field ??= [.. ChangedStatements()];

    public List<ChangedStatement> Findings => Statements.FindAll(change => change.Section == ReportText.Summary);

    /// <summary>In the order of the new text, and then those that are gone. Release 1.0 listed none.</summary>
    public List<ChangedNumber> Numbers => field ??= older.Read(NumbersFile.Name) is null ? [] : [.. ChangedNumbers()];

    /// <summary>The figures and tables whose data differs, as the new report numbers them.</summary>
    public List<ListedFigure> Figures => field ??=
    [
        .. newer.Text.Figures.Where(figure => newer.Text.Substance.Contains($"({figure.CsvPath})")
            && Hashes.Of(newer.Read(figure.CsvPath)) != older.Manifest.Outputs.GetValueOrDefault(figure.CsvPath)),
    ];

    /// <summary>Two texts as runs of words that both have, or only one.</summary>
    public static List<(ChangeType Type, string Text)> Words(string old, string now)
    {
        List<(ChangeType Type, string Text)> runs = [];
        foreach (var word in InlineDiffBuilder.Diff(old.Replace(' ', '\n'), now.Replace(' ', '\n')).Lines)
        {
            // Between two unchanged words, all that went comes first, and then all that came.
            var at = word.Type != ChangeType.Unchanged && runs is [.., var other, var last]
                && other.Type == word.Type && last.Type != ChangeType.Unchanged ? runs.Count - 2 : runs.Count - 1;
            if (at >= 0 && runs[at].Type == word.Type)
            {
                runs[at] = (word.Type, $"{runs[at].Text} {word.Text}");
            }
            else
            {
                runs.Add((word.Type, word.Text));
            }
        }

        return runs;
    }

    public byte[] Errata() => ResultCsv.Join("id,section,old,new", Numbers.Select(string[] (number) =>
        [number.Id, ResultCsv.Quote(number.Section), ResultCsv.Printed(number.Old), ResultCsv.Printed(number.New)]));

    private IEnumerable<ChangedStatement> ChangedStatements()
    {
        (string, string, string) Whole(Statement statement) =>
            (statement.Section, statement.Subject, compared(statement.Text));
        var (before, after) = (older.Text.Statements, newer.Text.Statements);
        var gone = before.ExceptBy(after.Select(Whole), Whole).ToList();
        foreach (var now in after.ExceptBy(before.Select(Whole), Whole))
        {
            var was = gone.Where(old => old.Section == now.Section && old.Subject == now.Subject)
                .Where(old => now.Subject != "" || Likeness(old.Text, now.Text) > 0.5)
                .MaxBy(old => Likeness(old.Text, now.Text));
            gone.RemoveAll(old => old == was);
            yield return new(now.Section, now.Subject, Without(was?.Text, now.Text), Without(now.Text, was?.Text));
        }

        foreach (var was in gone)
        {
            yield return new(was.Section, was.Subject, was.Text, "");
        }
    }

    private string Without(string? text, string? other) => string.Join(' ', SentenceBreak().Split(text ?? "")
        .ExceptBy(SentenceBreak().Split(other ?? "").Select(compared), compared));

    /// <summary>The share of the shorter text's words that the other has too.</summary>
    private static double Likeness(string one, string other)
    {
        var (ones, others) = (one.Split().ToHashSet(), other.Split().ToHashSet());
        return ones.Intersect(others).Count() / (double)Math.Min(ones.Count, others.Count);
    }

    private IEnumerable<ChangedNumber> ChangedNumbers()
    {
        // The ids of release 1.1 were positions.
        static string Id(ListedNumber number) =>
            number.Result == "" ? "" : SourceCell.IdOf(number.Result, number.Key, number.Column);
        static bool IsSameCell(ListedNumber was, ListedNumber now) =>
            (was.Result, was.Key, was.Column) == (now.Result, now.Key, now.Column);
        static List<ListedNumber> Listed(ReportContents report) =>
            report.Numbers.FindAll(number => ReportText.Unnumbered(number.Section) != ReportText.Provenance);
        var (before, after) = (Listed(older), Listed(newer));
        var pairs = after.ConvertAll(now => (Now: now, Was: (ListedNumber?)null));
        Func<ListedNumber, ListedNumber, bool>[] matches =
        [
            (was, now) => IsSameCell(was, now) && was.Text == now.Text,
            (was, now) => IsSameCell(was, now) && now.Result != "",
            (was, now) => was.Text == now.Text && (now.Result == "" || older.Manifest.IsRelease1),
            // The same sentence about another row, as when another area has become the highest.
            (was, now) => (was.Result, was.Column) == (now.Result, now.Column),
        ];
        foreach (var isMatch in matches)
        {
            for (var at = 0; at < pairs.Count; at++)
            {
                var now = pairs[at].Now;
                if (pairs[at].Was is null && before.FindIndex(was => isMatch(was, now)
                    && ReportText.Unnumbered(was.Section) == ReportText.Unnumbered(now.Section)) is >= 0 and var found)
                {
                    pairs[at] = (now, before[found]);
                    before.RemoveAt(found);
                }
            }
        }

        return pairs.Where(pair => pair.Was?.Text != pair.Now.Text)
            .Select(pair =>
                new ChangedNumber(Id(pair.Now), pair.Now.Section, pair.Was?.Text ?? "", pair.Now.Text, pair.Now))
            .Concat(before.Select(was => new ChangedNumber(Id(was), was.Section, was.Text, "", was)))
            .DistinctBy(number => (number.Id, number.Section, number.Old, number.New));
    }

    [GeneratedRegex(@"(?<=[.?!]) (?=\p{Lu})")]
    private static partial Regex SentenceBreak();
}
