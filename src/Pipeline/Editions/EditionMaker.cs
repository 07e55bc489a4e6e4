using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Notes;

namespace RseReports.Pipeline.Editions;

/// <summary>A report with what its predecessors add to it, and the files that go with that.</summary>
internal sealed record Edited(ReportDocument Document, Dictionary<string, byte[]> Files);

internal static class EditionMaker
{
    /// <summary>Null if there is a previous edition, and nothing printed differs from it.</summary>
    public static Edited? Make(ReportRenderer renderer, Manifest planned, Predecessors before, NotesFile? notes)
    {
        var (document, files) = (renderer.Document, before.Copies.ToDictionary());
        string NameOf(string area) => renderer.Document.AreaNames.GetValueOrDefault(area, area);
        ReportContents Contents(ReportDocument shown) => new(planned, file => renderer.Preview(shown, file));
        if (before.Issue is not null && new Restatement(before.Issue, Contents(document), NameOf)
            is { Any: true } restated)
        {
            document = restated.AddTo(document);
            files[Restatement.FileName] = restated.Csv();
        }

        if (before.Edition is null)
        {
            return new Edited(document, files);
        }

        var contents = Contents(document);
        var changes = new PrintedChanges(before.Edition, contents);
        if (!changes.Any)
        {
            return null;
        }

        StaleNotes.Refuse(notes, changes.Numbers);
        files[PrintedChanges.ErrataFile] = changes.Errata();
        return new Edited(new CorrectionsPage(before.Edition, contents, changes, NameOf).AddTo(document), files);
    }
}
