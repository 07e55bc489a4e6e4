using System.IO.Compression;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Oasis;

namespace RseReports.Pipeline.Publishing;

internal enum RawData
{
    /// <summary>What Fetch downloaded, and its ledger. That is public already.</summary>
    Downloads,

    /// <summary>Also the user's files that gave rows, and their mappings.</summary>
    All,
    None,
}

/// <summary>The raw files that a release publishes.</summary>
internal sealed class RawArchive
{
    public const string FileName = "raw-data.zip";

    /// <summary>Half of what GitHub takes as one file of a release.</summary>
    private const long LargestWhole = 1L << 30;

    private readonly string folder;
    private readonly List<RawFile> packed;

    /// <param name="files">Every file of the data folder that was looked at.</param>
    /// <param name="used">Those that the reports rest on.</param>
    public RawArchive(string folder, RawData choice, IEnumerable<RawFile> files, IReadOnlyList<RawFile> used)
    {
        this.folder = folder;
        var downloads = files.Where(file => ReportNames.IsFetched(file.Path) && !IsLinked(file.Path));
        var hasLedger = File.Exists(Path.Combine(folder, DownloadFolder.Ledger)) && !IsLinked(DownloadFolder.Ledger);
        packed = choice == RawData.None ? [] :
        [
            .. downloads.Union(choice == RawData.All ? used : [])
                .Concat(hasLedger ? [DataFolder.Hash(folder, DownloadFolder.Ledger)] : [])
                .OrderBy(file => file.Path, StringComparer.Ordinal),
        ];
        Withheld = [.. used.Except(packed)];
        OwnFiles = [.. packed.Intersect(used).Except(downloads)];
    }

    public bool IsEmpty => packed.Count == 0;

    /// <summary>The files that the reports rest on and that are not published.</summary>
    public List<RawFile> Withheld { get; }

    private List<RawFile> OwnFiles { get; }

    /// <summary>For the console, since it names files.</summary>
    public string Describe()
    {
        static string List(List<RawFile> files) => Wording.Some(files.ConvertAll(file => file.Path), 10);
        var downloads = packed.Count(file => ReportNames.IsFetched(file.Path));
        return (IsEmpty ? "Packed no raw data." : $"Packed in {FileName}: {Wording.Count(downloads, "download")}"
                + (OwnFiles.Count > 0 ? $", and of your own files {List(OwnFiles)}." : "."))
            + (Withheld.Count == 0 ? " No file that the reports rest on was withheld."
                : $"\nWithheld {Wording.Count(Withheld.Count, "file")} that the reports rest on: {List(Withheld)}. "
                    + "--raw-data=all publishes them too.");
    }

    /// <summary>The downloads in a data folder, whether or not they can be loaded.</summary>
    public static RawArchive OfDownloads(string folder) => new(
        folder, RawData.Downloads,
        Directory.Exists(folder) ? DataFolder.Paths(folder, _ => false).Where(ReportNames.IsFetched)
            .Select(path => DataFolder.Hash(folder, path)) : [],
        []);

    /// <summary>Past a size, each year's downloads go into a zip of their own.</summary>
    public void Write(string releaseFolder, long largestWhole = LargestWhole)
    {
        var isSplit = packed.Sum(file => file.Bytes) > largestWhole;
        foreach (var part in packed.GroupBy(file =>
            isSplit && ReportNames.FetchedDays(file.Path) is var (first, _) ? $"raw-data-{first.Year}.zip" : FileName))
        {
            Write(Path.Combine(releaseFolder, part.Key), part);
        }
    }

    private void Write(string zipFile, IEnumerable<RawFile> files)
    {
        using var zip = ZipFile.Open(zipFile, ZipArchiveMode.Create);
        foreach (var file in files)
        {
            using var source = File.OpenRead(Path.Combine(folder, file.Path));
            using var target = Release.NewEntry(zip, file.Path, CompressionLevel.Fastest);
            if (Hashes.Copy(source, target) != file.Sha256)
            {
                throw new InputException(DataFolder.Changed(file));
            }
        }
    }

    // Fetch makes no links, and one could lead anywhere.
    private bool IsLinked(string path) => path is not ""
        && (new FileInfo(Path.Combine(folder, path)).LinkTarget is not null || IsLinked(Path.GetDirectoryName(path)!));
}
