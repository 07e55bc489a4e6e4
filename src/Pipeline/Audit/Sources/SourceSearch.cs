using System.Text;
using System.Text.RegularExpressions;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Sources;

/// <summary>Finds the commits whose source made a report, by the hashes in its manifest. Nothing is built.</summary>
internal sealed partial class SourceSearch(GitHistory history, Manifest manifest, Dictionary<string, string> files)
{
    /// <summary>Newest first. They differ only in files that do not shape this report, such as docs.</summary>
    public static List<Commit> Find(Manifest manifest, string clone)
    {
        using var history = new GitHistory(clone);
        return history.Commits().FindAll(commit =>
            Encoding.UTF8.GetString(history.Read($"{commit.Id}:Directory.Build.props"))
                .Contains($"<Version>{manifest.Program.Version}</Version>")
            && new SourceSearch(history, manifest, history.Files(commit)).IsMatch());
    }

    private bool IsMatch() =>
        (SourceFingerprint.Of(files.Keys, Hash) == manifest.Program.SourceSha256 || IsMatchOfRelease10())
        && ProgramCheck.BuiltInTemplatesOf(manifest).All(file => Hash($"reports/templates/{file.Key}") == file.Value);

    /// <summary>Releases 1.0.0 and 1.0.1 hashed their code, their queries and each mapping apart.</summary>
    private bool IsMatchOfRelease10()
    {
        const string packages = "Directory.Packages.props";
        var code = files.Keys
            .Where(path => path.StartsWith("src/") && Path.GetExtension(path) is ".cs" or ".csv" or ".css")
            .Concat([packages, packages])
            .Select(path => Hash(path).ToUpperInvariant())
            .Append(manifest.Program.Version)
            .Order(StringComparer.Ordinal);
        var queries = files.Keys
            .Where(path => path.StartsWith("src/Metrics/") && path.EndsWith(".sql"))
            .Select(path => KeyValuePair.Create(Path.GetFileName(path), Text(path)));
        return Hashes.Of(string.Join(' ', code)) == manifest.Program.SourceSha256
            && Hashes.Of(queries) == manifest.Program.SqlSha256
            && manifest.Mappings.Where(mapping => !manifest.Inputs.Any(input => input.Path == mapping.Key))
                .All(builtIn => MappingHash(builtIn.Key) == builtIn.Value);
    }

    private string MappingHash(string name)
    {
        var text = Text($"data/mappings/{name}.yaml");
        var basis = Extends().Match(text) is { Success: true } line ? MappingHash(line.Groups[1].Value) : "";
        return Hashes.Of(basis + text);
    }

    private byte[] Content(string path) => files.TryGetValue(path, out var id) ? history.Read(id) : [];

    private string Hash(string path) => Hashes.Of(Content(path));

    private string Text(string path) => Encoding.UTF8.GetString(Content(path));

    [GeneratedRegex(@"^extends: (\S+)", RegexOptions.Multiline)]
    private static partial Regex Extends();
}
