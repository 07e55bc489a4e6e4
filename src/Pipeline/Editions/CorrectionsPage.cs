using DiffPlex.DiffBuilder.Model;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Editions;

/// <summary>
/// The page that opens a new edition: why it was made, what the last one said, and what this one says.
/// </summary>
internal sealed class CorrectionsPage(
    ReportContents older, ReportContents newer, PrintedChanges changes, Func<string, string> nameOf)
{
    private const int MostStatements = 10, MostCauses = 12, MostFigures = 8;

    private readonly Manifest was = older.Manifest, now = newer.Manifest;

    public ReportDocument AddTo(ReportDocument document) => document with
    {
        Edition = now.Edition,
        EditionNotice = $"Edition {now.Edition}. It supersedes {Superseded}.",
        Reason = now.Settings.Reason,
        Blocks = [.. Blocks(), new PageBreak(), .. document.Blocks],
    };

    private string Superseded => $"edition {was.Edition}"
        + (was.Settings.Date == now.Settings.Date ? "" : $", dated {ValueFormat.Default.Write(was.Settings.Date)}");

    private static Paragraph Text(string text) => new([new Span(text)]);

    private static Heading Subheading(string text) => new(3, "", text, text.ToLowerInvariant().Replace(' ', '-'));

    private static ItemList List(IEnumerable<string> items) =>
        new(false, [.. items.Select(item => new ListItem([new Span(item)], null))]);

    private IEnumerable<Block> Blocks()
    {
        yield return new Heading(1, "", ReportText.Corrections, "corrections");
        yield return Text($"This is edition {now.Edition} of the report for {now.Period.Label}. It supersedes "
            + $"{Superseded}. Please quote this edition.");
        yield return Subheading("Why it was reissued");
        if (now.Settings.Reason is { } reason)
        {
            yield return new Paragraph([new Span("The publisher's reason: ", Bold: true), new Span(reason)]);
        }

        List<string> causes = [.. new DataChanges(older, newer, nameOf).Sentences(), .. OtherCauses()];
        if (causes.Count > 0)
        {
            yield return List(causes.Count <= MostCauses ? causes
                : [.. causes.Take(MostCauses - 1), $"There are {causes.Count - MostCauses + 1} more such changes."]);
        }

        yield return Subheading("What changed");
        var isOfFindings = changes.Findings.Count > 0;
        var shown = isOfFindings ? changes.Findings : [.. changes.Statements.Take(MostStatements)];
        yield return Text(isOfFindings
            ? "These findings of the Summary changed. The words that differ are in bold."
            : "No finding of the Summary changed." + (shown.Count > 0 ? " These passages did." : ""));
        if (shown.Count > 0)
        {
            yield return Table(shown, isOfFindings);
        }

        if (string.Join(' ', Elsewhere()) is not "" and var elsewhere)
        {
            yield return Text(elsewhere);
        }

        if (now.Supersedes is [_, _, ..] editions)
        {
            yield return Subheading("Earlier corrections");
            yield return List(editions.Skip(1).Select(earlier =>
                $"Edition {earlier.Edition}, dated {ValueFormat.Default.Write(earlier.Date)}: "
                + (earlier.Reason ?? "see its own page of corrections.")));
        }
    }

    private TextTable Table(List<ChangedStatement> shown, bool isOfFindings)
    {
        static TableCell Side(string text, string other) =>
            text == "" ? new TableCell("(nothing)") : new TableCell(
            [
                .. PrintedChanges.Words(other, text).Where(run => run.Type != ChangeType.Deleted)
                    .SelectMany(run => new Span[] { new(" "), new(run.Text, Bold: run.Type != ChangeType.Unchanged) })
                    .Skip(1),
            ]);
        return new TextTable(
            [
                new(isOfFindings ? "Finding" : "Section", Align.Left), new($"Edition {was.Edition} said", Align.Left),
                new($"Edition {now.Edition} says", Align.Left),
            ],
            [
                .. shown.Select(TableCell[] (change) =>
                [
                    new(isOfFindings && change.Subject != "" ? change.Subject : change.Section),
                    Side(change.Old, change.New), Side(change.New, change.Old),
                ]),
            ]);
    }

    private IEnumerable<string> Elsewhere()
    {
        if (changes.Numbers.Count > 0)
        {
            yield return $"In the whole text, {Wording.Count(changes.Numbers.Count, "number")} changed, came or went. "
                + $"The file {PrintedChanges.ErrataFile} lists each with its section.";
        }

        if (changes.Figures is [_, ..] figures)
        {
            yield return figures.Count > MostFigures
                ? $"The data changed in {figures.Count} figures and tables."
                : $"The data changed in {Wording.List(figures.Select(figure => figure.Label))}.";
        }
    }

    private IEnumerable<string> OtherCauses()
    {
        var (before, after) = (was.Settings.Describe(), now.Settings.Describe());
        var settings = after.Where(setting => setting.Key is not ("date" or "template")
            && before.GetValueOrDefault(setting.Key, setting.Value) != setting.Value);
        (bool Applies, string Sentence)[] causes =
        [
            .. settings.Select(setting =>
                (true, $"The setting {setting.Key} changed from {before[setting.Key]} to {setting.Value}.")),
            (was.Program.SourceSha256 != now.Program.SourceSha256, "Another version of the software made this edition"
                + (was.Program.Version == now.Program.Version
                    ? "."
                    : $": {now.Program.Version}, after {was.Program.Version}.")),
            (OwnTemplate(was) != OwnTemplate(now), "The publisher's template changed."),
            (was.Settings.Disclaimer != now.Settings.Disclaimer, "The publisher's disclaimer changed."),
            (was.Settings.LeaveOut != now.Settings.LeaveOut, "The sections that the publisher leaves out changed from "
                + $"{was.Settings.LeaveOut ?? "none"} to {now.Settings.LeaveOut ?? "none"}.".Replace(",", ", ")),
            (was.Settings.Notes != now.Settings.Notes, "The author's notes changed."),
            ((was.Settings.Publisher, was.Settings.Logo) != (now.Settings.Publisher, now.Settings.Logo),
                "The publisher's name or logo changed."),
        ];
        return causes.Where(cause => cause.Applies).Select(cause => cause.Sentence);

        static string? OwnTemplate(Manifest manifest) =>
            manifest.Settings.Template is { } name ? manifest.Templates.GetValueOrDefault(name) : null;
    }
}
