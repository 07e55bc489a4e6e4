using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Pipeline.Outputs;

/// <summary>
/// A user's template and the files beside it. The output folder gets a copy, so that it can be rebuilt anywhere.
/// </summary>
internal static class OwnTemplate
{
    public const string CopyFolder = "template";

    /// <summary>The copies to write, out of the files that a report read.</summary>
    public static Dictionary<string, byte[]> Copies(string? templateFile, IEnumerable<TemplateFile> filesRead) =>
        filesRead.Where(file => templateFile is not null
                && (!file.IsBuiltIn || FolderPaths.Contains(BuiltInTemplates.Folder, templateFile)))
            .ToDictionary(file => $"{CopyFolder}/{file.Name}", file => file.Bytes);

    /// <summary>
    /// Today's hash of each template file that an earlier run read. It changes too when a file of the user's has
    /// since come to take the place of a built-in one.
    /// </summary>
    public static SortedDictionary<string, string> CurrentHashes(string? templateFile, IEnumerable<string> names) =>
        Manifest.Sorted(names.Select(name => KeyValuePair.Create(name,
            (templateFile is null ? null : FileCheck.Hash(
                Path.GetDirectoryName(templateFile)!, new TemplateLibrary(templateFile).InPlaceOf(name)))
                ?? FileCheck.Hash(BuiltInTemplates.Folder, name)
                ?? "missing")));
}
