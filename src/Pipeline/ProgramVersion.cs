using System.Reflection;
using RseReports.Metrics;
using RseReports.Sample;

namespace RseReports.Pipeline;

internal static class ProgramVersion
{
    private static readonly Dictionary<string, string> SourceFiles =
        new[] { typeof(InputException), typeof(SampleMarket), typeof(ProgramVersion) }
            .SelectMany(type => Stamped(type.Assembly)).ToDictionary();

    public static string Number { get; } = typeof(ProgramVersion).Assembly.GetName().Version!.ToString(3);

    /// <summary>The <see cref="SourceFingerprint"/> of the source that this program was built from.</summary>
    public static string Fingerprint { get; } = SourceFingerprint.Of(SourceFiles.Keys, path => SourceFiles[path]);

    /// <summary>
    /// For caches. It leaves out metrics' files and mappings, whose edits invalidate only what they affect.
    /// </summary>
    public static string SourceHash { get; } = SourceFingerprint.Of(
        SourceFiles.Keys.Where(path => path.StartsWith("src/Pipeline/", StringComparison.Ordinal)
            || Path.GetExtension(path) is not (".sql" or ".yaml")),
        path => SourceFiles[path]);

    /// <summary>Each source file's path and hash, as Directory.Build.targets lists them.</summary>
    private static IEnumerable<(string Path, string Hash)> Stamped(Assembly assembly)
    {
        using var list = new StreamReader(assembly.GetManifestResourceStream("source-files.txt")!);
        while (list.ReadLine()?.Split(' ', 2) is [var hash, var path])
        {
            yield return (path.Replace('\\', '/').Split("/../../")[^1], hash.ToLowerInvariant());
        }
    }
}
