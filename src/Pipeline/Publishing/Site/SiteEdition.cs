using RseReports.Metrics;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Publishing.Site;

/// <summary>One edition of one report, with the files that the site takes from it unpacked and checked.</summary>
internal sealed class SiteEdition : IDisposable
{
    private readonly ReportFolder report;
    private readonly string source;

    /// <param name="copy">Counts the reissues of releases before 2.0, which all bear edition 1.</param>
    public SiteEdition(IndexedReport indexed, int copy, bool isCurrent)
    {
        (source, Manifest, IsCurrent) = (indexed.Path, indexed.Manifest, isCurrent);
        Folder = $"issues/{Stem}/edition-{Manifest.Edition}{(copy == 0 ? "" : $"-{copy + 1}")}";
        Label = $"edition {Manifest.Edition}{(copy == 0 ? "" : $", reissue {copy}")}";
        // Zipping a folder by hand puts its name before every file.
        report = ReportFolder.Open(source, file => IsWanted(file) || IsWanted(file[(file.IndexOf('/') + 1)..]));
        var faults = FileCheck.Faults(report.Root, Manifest.Outputs.Where(file => IsWanted(file.Key)));
        if (faults.Count > 0)
        {
            report.Dispose();
            throw new InputException(Wording.Listing($"{source} was altered after it was made:", faults));
        }
    }

    public Manifest Manifest { get; }

    public ReportContents Contents => report.Contents;

    /// <summary>Whether no later edition supersedes it.</summary>
    public bool IsCurrent { get; }

    public bool IsOfArea => Manifest.Report == ReportKind.Area.Name;

    public string Stem => Manifest.Stem!;

    /// <summary>Where the site has its files.</summary>
    public string Folder { get; }

    public string Label { get; }

    public string Title => $"{Manifest.Period.Label}, "
        + (IsOfArea ? $"report for {Contents.Text.Title}" : $"{Manifest.Report.Replace('-', ' ')} report")
            .Replace("study report", "study");

    /// <summary>
    /// Each file that the site offers: its address, where it lies now, and its hash if that is known.
    /// </summary>
    public IEnumerable<(string Address, string Path, string? Hash)> Files => Manifest.Outputs
        .Where(file => IsOffered(file.Key))
        .Select(file => ($"{Folder}/{file.Key}", report[file.Key], (string?)file.Value))
        .Concat(File.Exists(source) ? [($"{Folder}/{Stem}.zip", source, null)] : []);

    public void Dispose() => report.Dispose();

    private bool IsOffered(string file) =>
        file is PrintedChanges.ErrataFile or Restatement.FileName || Path.ChangeExtension(file, null) == Stem;

    private bool IsWanted(string file) =>
        IsOffered(file) || file == ReportContents.TextFile || file == Manifest.Settings.Logo?.Path
        || (IsCurrent && !IsOfArea && (SiteTrends.HasNames(file) || SiteData.Files.Contains(file)));
}
