using RseReports.Metrics;

namespace RseReports.Pipeline.Outputs;

/// <param name="SourceSha256">The <see cref="SourceFingerprint"/>. Before 1.1.0 it covered less.</param>
/// <param name="RulesSha256">Covers the table of dated market rules.</param>
internal sealed record RecordedProgram(
    string Version,
    string SourceSha256,
    string SqlSha256,
    string RulesSha256,
    IReadOnlyDictionary<string, string> Libraries)
{
    private static readonly string[] LibrariesThatShapeOutput =
    [
        "DuckDB.NET.Data", "Fluid", "Google.OrTools", "Markdig", "MigraDocCore.Rendering", "NodaTime", "ScottPlot",
        "SpreadCheetah",
    ];

    public static RecordedProgram Current { get; } = new(
        ProgramVersion.Number,
        ProgramVersion.Fingerprint,
        Hashes.Of(EmbeddedFiles.Names
            .Where(file => file.EndsWith(".sql"))
            .ToDictionary(file => file, EmbeddedFiles.Text)),
        Hashes.Of(EmbeddedFiles.Text("rule-changes.csv")),
        Manifest.Sorted(new[] { typeof(InputException), typeof(RecordedProgram) }
            .SelectMany(type => type.Assembly.GetReferencedAssemblies())
            .Where(library => LibrariesThatShapeOutput.Contains(library.Name))
            .DistinctBy(library => library.Name)
            .Select(library => KeyValuePair.Create(library.Name!, library.Version!.ToString()))));
}
