using System.Text;
using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Templates;

/// <param name="Name">Its path below the templates folder, with forward slashes.</param>
/// <param name="Bytes">What <paramref name="Text"/> was read from, for its hash and its copy.</param>
internal sealed record TemplateFile(string Name, string Text, bool IsBuiltIn, byte[] Bytes);

/// <summary>Finds parts, figures and palettes, beside the template first and then among the built-in ones.</summary>
internal sealed class TemplateLibrary
{
    private const string PaletteFile = "palette.yaml";

    private readonly string templatePath;
    private readonly string[] folders;
    private readonly Dictionary<string, List<(string Name, string Path)>> listings = [];
    private readonly SortedDictionary<string, TemplateFile> filesRead = new(StringComparer.Ordinal);

    public TemplateLibrary(string templateFile)
    {
        templatePath = Path.GetFullPath(templateFile);
        folders = [.. new[] { Path.GetDirectoryName(templatePath)!, BuiltInTemplates.Folder }.Distinct()];
    }

    public IReadOnlyList<TemplateFile> FilesRead => [.. filesRead.Values];

    public TemplateFile Template() =>
        !File.Exists(templatePath) ? throw new InputException($"There is no template {templatePath}.")
        : new FileInfo(templatePath).Length == 0 ? throw new InputException($"The template {templatePath} is empty.")
        : Read(Path.GetFileName(templatePath), templatePath);

    public TemplateFile Part(string name) => FindPart(name)
        ?? throw Unknown("part", name, Listing("part", ".md").Select(file => Path.GetFileName(file.Name)));

    public TemplateFile Figure(string name) => FindFigure(name)
        ?? throw Unknown("figure", name, Listing("figure", ".yaml").Select(file => file.Name));

    /// <summary>
    /// A part is named for its file, whichever subject folder holds it, and a slash in a name counts as a hyphen. A
    /// user's <c>parts/NAME.md</c> goes first, and then a user's copy at the built-in part's own path.
    /// </summary>
    public TemplateFile? FindPart(string name)
    {
        var paths = Listing("part", ".md").ConvertAll(file => file.Name);
        var path = paths.Find(path => Hyphenated(path) == Hyphenated(name))
            ?? paths.FindLast(path => Path.GetFileName(path) == Hyphenated(name));
        return path is null ? null : Find("part", path, ".md");
    }

    /// <summary>The file that is read today in place of one that an earlier run read.</summary>
    public string InPlaceOf(string file) =>
        file.StartsWith("parts/", StringComparison.Ordinal) && File.Exists(Path.Combine(BuiltInTemplates.Folder, file))
            ? FindPart(Path.GetFileNameWithoutExtension(file))?.Name ?? file
            : file;

    public TemplateFile? FindFigure(string name) => Find("figure", name, ".yaml");

    public TemplateFile Palette()
    {
        var paths = folders.Select(folder => Path.Combine(folder, PaletteFile)).ToList();
        return Read(PaletteFile, paths.Find(File.Exists) ?? paths[^1]);
    }

    private static InputException Unknown(string kind, string name, IEnumerable<string> known) =>
        new($"There is no {kind} '{name}'.{Spelling.Suggest(name, known)}");

    private static string Hyphenated(string name) => name.Replace('/', '-');

    private TemplateFile? Find(string kind, string name, string extension) =>
        Listing(kind, extension).Find(file => file.Name == name).Path is { } found
            ? Read($"{kind}s/{name}{extension}", found)
            : null;

    // Names are looked up in a listing, so they cannot leave the folder and their case counts on every platform.
    private List<(string Name, string Path)> Listing(string kind, string extension) =>
        listings.GetValueOrDefault(kind) ?? (listings[kind] =
        [
            .. folders.Select(folder => Path.Combine(folder, $"{kind}s")).Where(Directory.Exists).SelectMany(
                folder => Directory.EnumerateFiles(folder, $"*{extension}", SearchOption.AllDirectories)
                    .Order(StringComparer.Ordinal),
                (folder, path) => (Path.GetRelativePath(folder, path).Replace('\\', '/')[..^extension.Length], path)),
        ]);

    private TemplateFile Read(string name, string path)
    {
        // Each file is read once, so that saving it during the run cannot change it halfway.
        if (filesRead.TryGetValue(name, out var known))
        {
            return known;
        }

        var bytes = File.ReadAllBytes(path);
        try
        {
            // A guessed code page could garble a name in a query, which would then match no row.
            using var reader = new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false, true));
            var text = reader.ReadToEnd().ReplaceLineEndings("\n");
            return filesRead[name] = new(name, text, FolderPaths.Contains(BuiltInTemplates.Folder, path), bytes);
        }
        catch (DecoderFallbackException error)
        {
            throw new InputException($"{name} is not UTF-8 text. Save it as UTF-8.", error);
        }
    }
}
