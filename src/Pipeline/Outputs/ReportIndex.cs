using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Outputs;

/// <param name="Path">Its folder or zip.</param>
internal sealed record IndexedReport(string Path, Manifest Manifest)
{
    /// <summary>Equal for the editions and issues of one report, such as the monthly one or an area's.</summary>
    public string Series => SeriesOf(Manifest);

    public static string SeriesOf(Manifest manifest) =>
        $"{manifest.Report} {(manifest.Report == ReportKind.Area.Name ? manifest.Settings.Area : "")}";
}

/// <summary>The reports in a release, in a folder of releases, or in a folder of areas' reports.</summary>
internal sealed partial class ReportIndex
{
    public ReportIndex(string folder) => Reports = Directory.Exists(folder)
        ? [.. Workers.Map([.. Places(folder, depth: 2)], Open).OrderBy(report => report.Manifest.Period.LastDay)
            .ThenBy(report => report.Manifest.Edition).ThenBy(IsReissueOfRelease1)]
        : throw new InputException($"{folder} is no folder.");

    /// <summary>By period and then by edition.</summary>
    public IReadOnlyList<IndexedReport> Reports { get; }

    /// <summary>The latest edition of that period's report, else of the nearest period before it; else null.</summary>
    public IndexedReport? Before(string kind, Period period, string? area) => Reports.LastOrDefault(report =>
        report.Manifest.Report == kind && (kind != ReportKind.Area.Name || report.Manifest.Settings.Area == area)
        && (report.Manifest.Period == period || report.Manifest.Period.LastDay < period.LastDay));

    private static IndexedReport Open(string path)
    {
        using var report = ReportFolder.Open(path, wanted: _ => false);
        return new IndexedReport(path, report.Manifest);
    }

    // Releases before 2.0 counted no editions, but gave a reissue a list of differences.
    private static bool IsReissueOfRelease1(IndexedReport report) =>
        report.Manifest.IsRelease1 && File.Exists($"{Path.ChangeExtension(report.Path, null)}-diff.md");

    private static IEnumerable<string> Places(string folder, int depth) =>
        File.Exists(Path.Combine(folder, Manifest.FileName)) ? [folder]
        : InOrder(Directory.GetFiles(folder, "*.zip"))
            .Where(zip => ReportKind.All.Any(kind => Path.GetFileName(zip).StartsWith($"{kind.Name}-")))
            .Concat(InOrder(depth == 0 ? [] : Directory.GetDirectories(folder))
                .Where(below => Path.GetFileName(below) is not ['.', ..])
                .SelectMany(below => Places(below, depth - 1)));

    /// <summary>With run 9 before run 10.</summary>
    private static IEnumerable<string> InOrder(string[] paths) => paths.OrderBy(
        path => Digits().Replace(Path.GetFileName(path), number => number.Value.PadLeft(12, '0')),
        StringComparer.Ordinal);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
