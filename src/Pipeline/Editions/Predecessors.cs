using RseReports.Metrics;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Editions;

/// <summary>
/// The edition that a report corrects, and the issue of an earlier period against which it restates months. The output
/// folder gets a copy of all that is read of either, so that it can be rebuilt anywhere.
/// </summary>
internal sealed record Predecessors(ReportContents? Edition, ReportContents? Issue)
{
    private const string EditionFolder = "previous-edition", IssueFolder = "previous-issue";

    private static readonly string[] IssueFiles =
        [Manifest.FileName, .. Restatement.Results.Union(DataChanges.MonthlyResults).Select(ReportContents.PathOf)];

    private static readonly string[] EditionFiles =
    [
        Manifest.FileName, ReportContents.TextFile, NumbersFile.Name,
        .. DataChanges.MonthlyResults.Union(DataChanges.PeriodResults).Select(ReportContents.PathOf),
    ];

    public static Predecessors None { get; } = new(null, null);

    /// <summary>The files for the output folder, by relative path.</summary>
    public IEnumerable<KeyValuePair<string, byte[]>> Copies =>
        CopiesOf(Edition, EditionFolder, EditionFiles).Concat(CopiesOf(Issue, IssueFolder, IssueFiles));

    /// <summary>
    /// Reads the report that <c>--old</c> names. A new edition restates against the same issue as it.
    /// </summary>
    /// <param name="planned">The manifest of the report that is being made.</param>
    public static Predecessors Read(string path, Manifest planned)
    {
        using var old = Open(path);
        if (Mismatch(old.Manifest, planned) is { } cause)
        {
            throw new InputException($"--old names {path}, which {cause}. Nothing was written.");
        }

        return old.Manifest.Period == planned.Period
            ? new Predecessors(Load(old.Root, EditionFiles), Of(old.Root, old.Manifest).Issue)
            : new Predecessors(null, Load(old.Root, IssueFiles));
    }

    /// <summary>Opens a report, if it is as it was published.</summary>
    public static ReportFolder Open(string path)
    {
        var old = ReportFolder.Open(path);
        if (old.Tampering() is [_, ..] faults)
        {
            old.Dispose();
            throw new InputException(Wording.Listing(
                $"--old names {path}, which was altered after it was made. Nothing was written.", faults));
        }

        return old;
    }

    /// <summary>Reads the copies that an output folder holds.</summary>
    public static Predecessors Of(string folder, Manifest manifest) => new(
        manifest.Settings.PreviousEdition is null ? null : Load(Path.Combine(folder, EditionFolder), EditionFiles),
        manifest.Settings.PreviousIssue is null ? null : Load(Path.Combine(folder, IssueFolder), IssueFiles));

    public Manifest AddTo(Manifest planned, string? reason) => planned with
    {
        Edition = (Edition?.Manifest.Edition ?? 0) + 1,
        Supersedes = Edition?.Manifest is not { } old ? null
            : [.. old.Supersedes ?? [], new EarlierEdition(old.Edition, old.Settings.Date, old.Settings.Reason)],
        Settings = planned.Settings with
        {
            Reason = reason,
            PreviousEdition = Record(Edition, EditionFolder),
            PreviousIssue = Record(Issue, IssueFolder),
        },
    };

    private static string? Mismatch(Manifest old, Manifest planned) =>
        IndexedReport.SeriesOf(old) != IndexedReport.SeriesOf(planned)
            ? $"is another report: {IndexedReport.SeriesOf(old).Trim()}, "
                + $"and not {IndexedReport.SeriesOf(planned).Trim()}"
        : old.Report == ReportKind.Study.Name && old.Settings.Area != planned.Settings.Area
            ? "is another report: a study made with another --area"
        : old.Synthetic != planned.Synthetic
            ? $"is {(old.Synthetic ? "" : "not ")}of synthetic data, unlike this report"
        : old.Period != planned.Period && old.Period.LastDay >= planned.Period.LastDay
            ? $"is for {old.Period}: neither this period, {planned.Period}, nor an earlier one"
        : null;

    private static ReportContents Load(string folder, string[] files)
    {
        var manifest = Manifest.Read(folder);
        var held = files.Where(file => file == Manifest.FileName || manifest.Outputs.ContainsKey(file))
            .ToDictionary(file => file, file => File.ReadAllBytes(Path.Combine(folder, file)));
        return held.Keys.Skip(1).FirstOrDefault(file => Hashes.Of(held[file]) != manifest.Outputs[file]) is { } altered
            ? throw new InputException($"{Path.Combine(folder, altered)} was altered.")
            : new ReportContents(manifest, held.GetValueOrDefault);
    }

    private static CopiedFile? Record(ReportContents? report, string folder) => report is null ? null
        : new CopiedFile($"{folder}/{Manifest.FileName}", Hashes.Of(report.Read(Manifest.FileName)));

    private static IEnumerable<KeyValuePair<string, byte[]>> CopiesOf(
        ReportContents? report, string folder, string[] files) =>
        files.Where(file => report?.Read(file) is not null)
            .Select(file => KeyValuePair.Create($"{folder}/{file}", report!.Read(file)!));
}
