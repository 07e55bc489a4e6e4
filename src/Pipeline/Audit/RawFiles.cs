using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit;

/// <summary>
/// A report's raw files and mappings under the paths that its manifest records. A path can decide what a file means,
/// so if any file has moved, all are copied to their old paths in a temporary folder.
/// </summary>
internal sealed class RawFiles : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly ReportFolder report;
    private readonly List<string> faults = [];
    private GivenFolder? given;

    private RawFiles(ReportFolder report) => this.report = report;

    /// <summary>A sentence for each file that was not found, and what to do. Empty if all were.</summary>
    public IReadOnlyList<string> Faults => faults;

    /// <summary>The files that were found elsewhere: each recorded path, and today's.</summary>
    public IReadOnlyList<(string Was, string Now)> Moved { get; private set; } = [];

    private string Folder { get; set; } = "";

    private HashSet<string> Paths { get; set; } = [];

    /// <param name="options">Their data folder, which may be a zip file, is searched.</param>
    public static RawFiles Find(ReportFolder report, RunOptions options, IRunLog log)
    {
        var files = new RawFiles(report);
        try
        {
            files.Gather(options, log);
            return files;
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    /// <summary>The options that repeat the report's run on these files.</summary>
    public RunOptions Repeat(RunOptions options) =>
        options.Repeating(report.Manifest, report.Root) with
        {
            DataFolder = Folder,
            AllowsSample = false,
            OnlyFiles = Paths,
        };

    public void Dispose()
    {
        given?.Dispose();
        scratch.Dispose();
    }

    private void Gather(RunOptions options, IRunLog log)
    {
        given = GivenFolder.Open(options.DataFolder);
        Folder = given.Root;
        var inputs = report.Manifest.Inputs;
        var mayBeSample = report.Manifest.Synthetic && options.AllowsSample;
        if (!mayBeSample && !Directory.Exists(Folder))
        {
            throw new InputException($"The data folder {Folder} does not exist. Give --data the report's raw files.");
        }

        var present = Directory.Exists(Folder) ? Scan(options) : [];
        var needsSample = mayBeSample
            && !present.Any(file => inputs.Any(input => input.Path == file.Path || input.Sha256 == file.Sha256));
        if (needsSample)
        {
            Folder = DataSource.Sample(DataSource.KeptSample(options), log);
            present = Scan(options);
        }

        var byHash = present.ToLookup(file => file.Sha256, file => file.Path);
        var lost = inputs.Where(input => !byHash.Contains(input.Sha256)).ToList();
        var unnamed = (report.Manifest.UnnamedInputs ?? []).ToLookup(byHash.Contains);
        if (lost.Count > 0 || unnamed[false].Any())
        {
            var byName = present.ToLookup(file => Path.GetFileName(file.Path), file => file.Path);
            string Fault(RawFile file) => $"Raw file {file.Path} " + byName[Path.GetFileName(file.Path)] switch
            {
                var alike when alike.Any(path => LineEnds.Explain(Path.Combine(Folder, path), file.Sha256)) =>
                    $"was altered {LineEnds.Only}.",
                var alike => alike.Contains(file.Path) ? "was altered." : "is missing.",
            };
            faults.AddRange(needsSample ? [OtherSample()] : lost.Select(Fault).Concat(
                unnamed[false]
                    .Select(hash => $"Another area's raw file, with the hash {hash}, is missing or altered.")));
            return;
        }

        var places = inputs.Select(input => (Was: input.Path, Now: Nearest(input.Path, byHash[input.Sha256]))).ToList();

        // The manifest keeps no path for these, so they are read from their present paths.
        places.AddRange(unnamed[true].SelectMany(hash => byHash[hash]).Except(places.Select(place => place.Was))
            .Select(path => (path, path)).ToList());
        Paths = [.. places.Select(place => place.Was)];
        Moved = places.FindAll(place => place.Was != place.Now);
        if (Moved.Count > 0)
        {
            foreach (var (was, now) in places)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(scratch[$"raw/{was}"])!);
                File.Copy(Path.Combine(Folder, now), scratch[$"raw/{was}"]);
            }

            Folder = scratch["raw"];
        }
    }

    /// <summary>The files at the recorded paths if they are all as recorded, and otherwise every file.</summary>
    private List<RawFile> Scan(RunOptions options)
    {
        List<RawFile> Hashed(IReadOnlySet<string>? only) => DataFolder.Scan(
            new IngestRequest(Folder) { OnlyFiles = only },
            path => path == options.ArtifactsFolder || path == options.WarehouseFile);

        var inPlace = Hashed(report.Manifest.Inputs.Select(input => input.Path).ToHashSet());
        return report.Manifest.Inputs.Except(inPlace).Any() || report.Manifest.UnnamedInputs is not null
            ? Hashed(null)
            : inPlace;
    }

    private static string Nearest(string recorded, IEnumerable<string> copies) =>
        copies.Contains(recorded) ? recorded : copies.First();

    private string OtherSample() =>
        "The report's synthetic market is not the one that this program writes by default. Write it with the target "
        + $"SampleData of RseReports {report.Manifest.Program.Version}, and give that folder as --data.";
}
