using RseReports.Metrics;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Notes;
using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Pipeline.Runs;

/// <summary>
/// The publisher's name, logo and notes. Each file is read once, so that the report, its copy in the output folder and
/// its hash agree. The copies have fixed names, so that only content counts.
/// </summary>
internal sealed class PublisherParts : IDisposable
{
    public const string CopyFolder = Logo.CopyFolder;

    private const int LongestName = 200, LongestDisclaimer = 300;
    private const int MostMegabytes = 10;

    private readonly Dictionary<string, byte[]> copies = [];
    private readonly string? name;
    private readonly string? disclaimer;
    private readonly bool word;
    private readonly Logo? logo;
    private readonly CopiedFile? logoCopy;
    private readonly CopiedFile? notesCopy;

    /// <param name="options">Null for a run that renders nothing.</param>
    public PublisherParts(RunOptions? options, IRunLog log)
    {
        name = Line(options?.Publisher, LongestName, "--publisher takes a name");
        disclaimer = Line(options?.Disclaimer, LongestDisclaimer, "--disclaimer takes a text");
        word = options?.Word == true;
        if (options?.NotesFile is { } notesFile)
        {
            var bytes = Read(notesFile, "--notes");
            Notes = NotesFile.Read(Path.GetFileName(notesFile), bytes);
            notesCopy = Copy($"{CopyFolder}/notes.md", bytes);
        }

        if (options?.LogoFile is { } logoFile)
        {
            var bytes = Read(logoFile, "--logo");
            logo = Logo.Read(Path.GetFileName(logoFile), bytes, log);
            logoCopy = Copy(logo.CopyPath, bytes);
        }
    }

    public NotesFile? Notes { get; }

    /// <summary>The files for the output folder, by relative path.</summary>
    public IReadOnlyDictionary<string, byte[]> Copies => copies;

    public RecordedSettings AddTo(RecordedSettings settings) =>
        settings with { Publisher = name, Disclaimer = disclaimer, Logo = logoCopy, Notes = notesCopy, Word = word };

    public ReportRequest AddTo(ReportRequest request) =>
        request with { Publisher = name, Disclaimer = disclaimer ?? request.Disclaimer, Logo = logo, Word = word };

    public void Dispose() => logo?.Dispose();

    private static string? Line(string? text, int longest, string rule) => Wording.Squeezed(text ?? "") switch
    {
        "" => null,
        var words when words.Length > longest => throw new InputException($"{rule} of at most {longest} characters."),
        var words => words,
    };

    private static byte[] Read(string file, string option) =>
        !File.Exists(file) ? throw new InputException($"{option} names {file}, which is no file.")
        : new FileInfo(file).Length > MostMegabytes * 1_000_000
            ? throw new InputException($"{option} names {file}, which is larger than {MostMegabytes} MB.")
        : File.ReadAllBytes(file);

    private CopiedFile Copy(string path, byte[] bytes)
    {
        copies[path] = bytes;
        return new CopiedFile(path, Hashes.Of(bytes));
    }
}
