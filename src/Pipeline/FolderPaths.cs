namespace RseReports.Pipeline;

internal static class FolderPaths
{
    /// <summary>Whether a path is the folder itself or lies below it.</summary>
    public static bool Contains(string folder, string path)
    {
        var relative = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    /// <summary>Where a folder is, after any link. Windows refuses to resolve a drive's or a share's root.</summary>
    public static string Target(DirectoryInfo folder) => Path.TrimEndingDirectorySeparator(
        (folder.Parent is null ? folder : folder.ResolveLinkTarget(returnFinalTarget: true) ?? folder).FullName);

    /// <summary>
    /// Every file below a folder, as sorted relative paths with forward slashes. None if it is missing.
    /// </summary>
    public static IEnumerable<string> FilesBelow(string folder) => Directory.Exists(folder)
        ? Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/'))
            .Order(StringComparer.Ordinal)
        : [];

    /// <summary>Whether a path from somebody else's file stays within the folder that it is relative to.</summary>
    public static bool IsSafeRelative(string? path) => !string.IsNullOrEmpty(path)
        && !Path.IsPathRooted(path) && !path.Contains('\0') && !path.Split('/', '\\').Contains("..");

    public static void DeleteIfExists(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
