using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Writers.Html;

namespace RseReports.Pipeline.Publishing.Site;

/// <summary>Turns a folder of releases into a static site.</summary>
internal static partial class SiteBuilder
{
    /// <summary>
    /// In the form that sha256sum checks. It also tells the site's own files from others in its folder.
    /// </summary>
    private const string HashList = "SHA256SUMS";

    public static void Build(string releases, string folder, IRunLog log)
    {
        if (FolderPaths.Contains(releases, folder))
        {
            throw new InputException("--out must lie outside --releases, whose subfolders are taken for releases.");
        }

        var found = Editions(releases);
        log.Stage("Site", Wording.Count(found.Count, "edition"));
        var opened = new ConcurrentBag<SiteEdition>();
        try
        {
            Write(folder, log, Workers.Map(found, each =>
            {
                var edition = new SiteEdition(each.Report, each.Copy, each.IsCurrent);
                opened.Add(edition);
                return edition;
            }));
        }
        finally
        {
            opened.ToList().ForEach(edition => edition.Dispose());
        }
    }

    /// <summary>Each edition once, though a later release may hold it again.</summary>
    private static List<(IndexedReport Report, int Copy, bool IsCurrent)> Editions(string releases)
    {
        var reports = new ReportIndex(releases).Reports.Where(report => report.Manifest.Stem is not null)
            .DistinctBy(report => Hashes.Of(report.Manifest.ToBytes())).ToList();
        var twins = reports.GroupBy(report => (report.Manifest.Stem, report.Manifest.Edition)).ToList();
        var fault = reports.Count == 0 ? $"{releases} holds no release. Its subfolders must be outputs of Release."
            : reports.Find(report => report.Manifest.Synthetic != reports[0].Manifest.Synthetic) is { } other
                ? $"Only one of {reports[0].Path} and {other.Path} is synthetic, and a site does not mix the two."
            : reports.Find(report => !PlainName().IsMatch(report.Manifest.Stem!)) is { } odd
                ? $"{odd.Path} names its report in a way that RseReports does not."
            : twins.Find(same => same.Count() > 1 && !same.All(report => report.Manifest.IsRelease1)) is { } clash
                ? $"{Wording.List(clash.Select(report => report.Path))} differ, but each is "
                    + $"edition {clash.Key.Edition} of {clash.Key.Stem}. "
                    + "Remove one, or make the later one again with --old."
            : null;
        var latest = reports.GroupBy(report => report.Manifest.Stem, (_, issue) => issue.Last()).ToHashSet();
        return fault is not null ? throw new InputException(fault)
            : [.. twins.SelectMany(same => same.Select((report, copy) => (report, copy, latest.Contains(report))))];
    }

    private static void Write(string folder, IRunLog log, List<SiteEdition> editions)
    {
        var tables = SiteData.Of(editions.FindAll(edition => edition is { IsCurrent: true, IsOfArea: false }));
        var page = new SitePage(editions, tables);
        var latest = page.Latest[0];
        using var logo = latest.Manifest.Settings.Logo is { Path: var picture }
            ? Logo.Read(picture, latest.Contents.Read(picture)!, log)
            : null;
        var document = page.Document() with { Logo = logo };
        var figures = document.Blocks.OfType<Figure>()
            .ToDictionary(figure => figure.CsvPath, figure => ResultCsv.Write(figure.Rows));
        var made = tables.ToDictionary(table => table.Address, table => table.Csv());
        made[SitePage.Address] = Encoding.UTF8.GetBytes(new HtmlWriter(document, figures, AtomFeed.Address).Write());
        made[DataPackage.Address] = DataPackage.Write(document, tables);
        made[AtomFeed.Address] = AtomFeed.Write(document, editions.Where(edition => !edition.IsOfArea));

        var copied = editions.SelectMany(edition => edition.Files).ToDictionary(file => file.Address);
        var hashes = Manifest.Sorted(
            Workers.Map(
                [.. copied.Values], file => KeyValuePair.Create(file.Address, file.Hash ?? Hashes.OfFile(file.Path)))
                .Concat(made.Select(file => KeyValuePair.Create(file.Key, Hashes.Of(file.Value)))));
        new OutputFolder(folder, HashList, ReadHashes).Publish(
            hashes,
            Encoding.UTF8.GetBytes(string.Concat(hashes.Select(file => $"{file.Value}  {file.Key}\n"))),
            file => made.TryGetValue(file, out var bytes) ? new MemoryStream(bytes) : File.OpenRead(copied[file].Path));
    }

    private static Dictionary<string, string>? ReadHashes(string folder) =>
        Path.Combine(folder, HashList) is var list && File.Exists(list)
            ? File.ReadLines(list).Select(line => line.Split("  ", 2))
                .Where(line => line is [_, var path] && FolderPaths.IsSafeRelative(path))
                .DistinctBy(line => line[1]).ToDictionary(line => line[1], line => line[0])
            : null;

    [GeneratedRegex(@"\A[a-z][A-Za-z0-9_.-]*\z")]
    private static partial Regex PlainName();
}
