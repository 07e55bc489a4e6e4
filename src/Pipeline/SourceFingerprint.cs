namespace RseReports.Pipeline;

/// <summary>
/// One hash for a state of the source. Published manifests are looked up by it, so the rule may only grow by folders
/// and extensions that no earlier commit has. Templates are left out: a manifest has the hash of each one that it used.
/// </summary>
internal static class SourceFingerprint
{
    private static readonly string[] Folders = ["src/", "build/", "data/mappings/"];

    // Not .json, because packing the tool rewrites the lock files.
    private static readonly string[] Extensions =
        [".cs", ".csproj", ".props", ".targets", ".sql", ".csv", ".yaml", ".css", ".js", ".ttf", ".txt"];

    /// <param name="path">From the top of a checkout, with forward slashes.</param>
    public static bool Covers(string path) =>
        (path.Contains('/') ? Folders.Any(path.StartsWith) : path.StartsWith("Directory.", StringComparison.Ordinal))
        && Extensions.Contains(Path.GetExtension(path))
        && !path.Split('/').Any(part => part is "bin" or "obj" or ['.', ..]);

    /// <summary>The hash of what <c>sha256sum</c> prints for the covered files, in order of their paths.</summary>
    public static string Of(IEnumerable<string> paths, Func<string, string> hashOf) => Hashes.Of(string.Concat(
        paths.Where(Covers).Order(StringComparer.Ordinal).Select(path => $"{hashOf(path)}  {path}\n")));
}
