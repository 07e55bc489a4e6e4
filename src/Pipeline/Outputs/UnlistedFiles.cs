using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Outputs;

/// <summary>The files of an output folder that its manifest does not list.</summary>
/// <param name="Lookalikes">Those that a reader would take for part of the report.</param>
/// <param name="Others">The rest, such as the user's own notes.</param>
internal sealed record UnlistedFiles(IReadOnlyList<string> Lookalikes, IReadOnlyList<string> Others)
{
    private static readonly string[] OwnNames =
    [
        "report.md", "numbers.csv", "results/", "figures/", $"{OwnTemplate.CopyFolder}/",
        $"{Logo.CopyFolder}/", "errata.csv", "restated.csv", "previous-edition/", "previous-issue/",
        .. ReportKind.All.Select(kind => $"{kind.Name}-"),
    ];

    public static UnlistedFiles In(string folder, Manifest manifest)
    {
        var unlisted = FolderPaths.FilesBelow(folder)
            .Where(file => file != Manifest.FileName && !manifest.Outputs.ContainsKey(file))
            .Where(file => !file.Split('/').Any(DataFolder.IsNeverData))
            .ToLookup(file => OwnNames.Any(name => file.StartsWith(name, StringComparison.OrdinalIgnoreCase)));
        return new UnlistedFiles([.. unlisted[true]], [.. unlisted[false]]);
    }
}
