using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Publishing;

/// <summary>What a release found, what it holds and what it lacks, in Markdown.</summary>
/// <param name="privateFolders">Paths that a message may quote, and that the public must not see.</param>
internal sealed class ReleaseNotes(IReadOnlyList<string> privateFolders)
{
    private const int MostLines = 50;

    private readonly List<string> paragraphs = [];

    public void Add(string paragraph) => paragraphs.Add(paragraph);

    public void AddDates(IEnumerable<Manifest> reports) => Add(string.Join(' ', reports.Select(report =>
        $"The {report.Report} report covers the trade dates from {report.Period.FirstDay:MMMM d} to "
        + $"{report.Period.LastDay:MMMM d, yyyy}.")));

    public void AddFindings(ReportContents report)
    {
        var findings = report.Text.Findings.Select(finding => finding.Subject == ""
            ? $"\n{Wording.InMarkdown(finding.Text)}\n"
            : $"- **{Wording.InMarkdown(finding.Subject)}:** {Wording.InMarkdown(finding.Text)}").ToList();
        Add(findings.Count == 0 ? "" : $"## Findings for {report.Manifest.Period.Label}");
        Add(string.Join('\n', findings).Replace("\n\n\n", "\n\n").Trim());
    }

    /// <summary>Adds nothing if there are no messages. They quote files, so they are set as code.</summary>
    public void Add(string heading, IReadOnlyList<string> messages)
    {
        var lines = messages.SelectMany(message => message.Split('\n')).Select(Public).ToList();
        if (lines.Count > 0)
        {
            var shown = lines.Count > MostLines
                ? lines.Take(MostLines).Append($"and {lines.Count - MostLines:N0} more")
                : lines;
            paragraphs.AddRange([heading, string.Join('\n', shown.Select(line => $"    {line}"))]);
        }
    }

    public override string ToString() => string.Join("\n\n", paragraphs.Where(text => text != "")) + "\n";

    private string Public(string line) => Wording.OneLine(privateFolders
        .OrderByDescending(folder => folder.Length)
        .Aggregate(line, (text, folder) => text.Replace(folder, Path.GetFileName(folder))));
}
