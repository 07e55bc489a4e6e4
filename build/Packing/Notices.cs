using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using RseReports.Metrics;
using RseReports.Pipeline;

namespace RseReports.Build.Packing;

/// <summary>
/// The licences of all that a build holds. A NuGet package's own files are taken where it has them. The folder
/// Licences has the standard texts, and a list of the parts that packages hold without saying so.
/// </summary>
internal sealed partial class Notices(string checkout)
{
    public const string FileName = "THIRD-PARTY-NOTICES.txt";
    public const string DependencyFile = "RseReports.Build.deps.json";

    private const string RuntimePrefix = "runtimepack.";

    private readonly string licences = Path.Combine(checkout, "build", "Packing", "Licences");

    /// <param name="dependencies">The build's <see cref="DependencyFile"/>.</param>
    public string For(Stream dependencies)
    {
        var parts = Shipped(JsonNode.Parse(dependencies)!)
            .SelectMany(library => FromPackage(library.Id, library.Version).Concat(Bundled(library.Id)))
            .ToList();
        var texts = parts.SelectMany(part => part.Texts).Distinct().ToList();
        var list = parts.Select(part => $"{part.Name}\n    {part.Copyright}\n    {part.Licence}: "
            + string.Join(", ", part.Texts.Select(text => $"text {texts.IndexOf(text) + 1}")));
        var numbered = texts.Select((text, index) => $"{new string('=', 40)} Text {index + 1}\n\n{text}");
        return $"""
            RseReports {ProgramVersion.Number} is under the MIT licence, in the file LICENSE. It comes with these works
            of others. The texts of their licences follow the list.

            {string.Join('\n', list)}

            {string.Join("\n\n", numbered)}

            """;
    }

    /// <summary>Leaves out the packages that put no file into the build.</summary>
    private static IEnumerable<(string Id, string Version)> Shipped(JsonNode dependencies) =>
        dependencies["targets"]![(string)dependencies["runtimeTarget"]!["name"]!]!.AsObject()
            .Where(library => (library.Value!["runtime"] ?? library.Value["native"]) is not null)
            .Select(library => library.Key.Replace(RuntimePrefix, "").Split('/'))
            .Select(name => (Id: name[0], Version: name[1]))
            .OrderBy(library => library.Id, StringComparer.OrdinalIgnoreCase);

    private IEnumerable<Part> FromPackage(string id, string version)
    {
        if (id.StartsWith("RseReports"))
        {
            yield break;
        }

        var folder = PackageFolder(id, version);
        var about = XDocument.Load(Directory.GetFiles(folder, "*.nuspec")[0]).Descendants().ToList();
        XElement? Entry(string name) => about.Find(entry => entry.Name.LocalName == name);

        var named = Entry("license") is { } entry && entry.Attribute(
            "type")?.Value == "expression" ? entry.Value : null;
        var files = FolderPaths.FilesBelow(folder).Where(file => LicenceOrNotice().IsMatch(file)).ToList();
        var texts = files.ConvertAll(file => Read(Path.Combine(folder, file)));
        if (!files.Exists(file => file.Contains("licen", StringComparison.OrdinalIgnoreCase)))
        {
            // Of a choice such as "MS-PL OR Apache-2.0", the last is taken.
            texts.Insert(0, Standard(named?.Split(" OR ")[^1] ?? "unnamed", id));
        }

        yield return new($"{id} {version}", (Entry("copyright") ?? Entry("authors"))!.Value, named ?? "Licence", texts);
    }

    private IEnumerable<Part> Bundled(string id) => File.ReadLines(Path.Combine(licences, "bundled.csv")).Skip(1)
        .Select(line => line.Split(',', 4))
        .Where(row => id.StartsWith(row[0]))
        .Select(row => new Part($"{row[1]}, within {id}", row[3], row[2], [Standard(row[2], row[1])]));

    private string PackageFolder(string id, string version)
    {
        var restored = JsonNode.Parse(File.ReadAllText(Path.Combine(checkout, "build", "obj", "project.assets.json")))!;
        return restored["packageFolders"]!.AsObject()
            .Select(folder => Path.Combine(folder.Key, id.ToLowerInvariant(), version.ToLowerInvariant()))
            .FirstOrDefault(Directory.Exists)
            ?? throw new InputException($"NuGet's folders do not hold {id} {version}, so its licence cannot be read.");
    }

    private string Standard(string licence, string part) =>
        Path.Combine(licences, $"{licence}.txt") is var file && File.Exists(file)
            ? Read(file)
            : throw new InputException($"{part} comes without the text of its licence. Put that into {file}.");

    private static string Read(string file) => File.ReadAllText(file).ReplaceLineEndings("\n").TrimEnd();

    [GeneratedRegex(@"(licen[sc]e|notice)[\w-]*(\.txt|\.md)?$", RegexOptions.IgnoreCase)]
    private static partial Regex LicenceOrNotice();

    private sealed record Part(string Name, string Copyright, string Licence, IReadOnlyList<string> Texts);
}
