using RseReports.Metrics;

namespace RseReports.Pipeline.Outputs;

/// <summary>An output folder under audit, given as itself or as a zip file.</summary>
internal sealed class ReportFolder : IDisposable
{
    private const string ResultsFolder = "results/";
    private const string ResultEnding = ".csv";

    private readonly GivenFolder given;

    private ReportFolder(GivenFolder given, string root) =>
        (this.given, Root, Manifest) = (given, root, Manifest.Read(root));

    public string Root { get; }

    public Manifest Manifest { get; }

    public string this[string relative] => Path.Combine(Root, relative);

    /// <summary>Its files as they lie there, whether or not they match the manifest.</summary>
    public ReportContents Contents =>
        field ??= new(Manifest, file => File.Exists(this[file]) ? File.ReadAllBytes(this[file]) : null);

    /// <param name="wanted">Which files of a zip to unpack besides the manifest; null for all.</param>
    public static ReportFolder Open(string path, Func<string, bool>? wanted = null)
    {
        var given = GivenFolder.Open(
            path, wanted is null ? null : file => Path.GetFileName(file) == Manifest.FileName || wanted(file));
        try
        {
            return new ReportFolder(given, given.Root == path ? path : FolderWithManifest(given.Root));
        }
        catch (InputException fault) when (given.Root != path)
        {
            given.Dispose();
            throw new InputException(fault.Message.Replace(given.Root, path), fault);
        }
    }

    /// <summary>The name of the result that an output file holds; null for any other file.</summary>
    public static string? ResultName(string file) => file.StartsWith(ResultsFolder) && file.EndsWith(ResultEnding)
        ? file[ResultsFolder.Length..^ResultEnding.Length]
        : null;

    /// <summary>Each way in which the folder departs from its own manifest, whatever program looks at it.</summary>
    public List<string> Tampering() =>
    [
        .. FileCheck.Faults(Root, Manifest.Outputs).Select(fault => $"Output {fault}."),
        .. UnlistedFiles.In(Root, Manifest).Lookalikes.Select(file => $"Output {file} is not in the manifest."),
    ];

    public void Dispose() => given.Dispose();

    // Zipping a folder by hand puts its name before every file.
    private static string FolderWithManifest(string unpacked)
    {
        static bool HasManifest(string folder) => File.Exists(Path.Combine(folder, Manifest.FileName));
        return !HasManifest(unpacked) && Array.FindAll(Directory.GetDirectories(unpacked), HasManifest) is [var only]
            ? only
            : unpacked;
    }
}
