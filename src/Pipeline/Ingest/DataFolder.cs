using System.IO.Hashing;
using System.Text.Json;
using RseReports.Metrics;

namespace RseReports.Pipeline.Ingest;

/// <summary>Finds and hashes the raw files.</summary>
internal static class DataFolder
{
    private static readonly string[] SystemFiles =
    [
        "__MACOSX", "Thumbs.db", "desktop.ini", "$RECYCLE.BIN", "System Volume Information", "lost+found",
        "cake.config",
    ];

    // What Spark and Hadoop leave beside their part files.
    private static readonly string[] JobFiles = ["_SUCCESS", "_metadata", "_common_metadata", "_temporary"];

    private static readonly string[] TextExtensions = ["", ".md", ".txt", ".rst", ".pdf", ".html", ".docx"];

    public static bool IsReadme(string name) => name.StartsWith("README", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a file or folder of this name is never data.</summary>
    public static bool IsNeverData(string name) =>
        name.StartsWith('.') || name.StartsWith("~$", StringComparison.Ordinal)
        || (IsReadme(name) && TextExtensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
        || JobFiles.Contains(name) || (name.Split('_') is ["", "started" or "committed", [>= '0' and <= '9', ..]])
        || SystemFiles.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Paths(string folder, Func<string, bool> isExcluded) =>
        Walk(new DirectoryInfo(folder), [], isExcluded)
            .Select(file => Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/'));

    public static List<RawFile> Scan(IngestRequest request, Func<string, bool> isExcluded) =>
        Scan(request, isExcluded, path => Hash(request.DataFolder, path));

    public static List<T> Scan<T>(IngestRequest request, Func<string, bool> isExcluded, Func<string, T> hash)
    {
        if (!Directory.Exists(request.DataFolder))
        {
            throw new InputException(File.Exists(request.DataFolder)
                ? $"{request.DataFolder} is a file. Give --data the folder that holds it."
                : $"The data folder {request.DataFolder} does not exist.");
        }

        try
        {
            var paths = Paths(request.DataFolder, isExcluded).Where(path => request.OnlyFiles?.Contains(path) ?? true);
            return Workers.Map([.. paths.Order(StringComparer.Ordinal)], hash);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot read the data folder: {fault.Message}", fault);
        }
    }

    /// <summary>Writes a file of ours, such as a draft, among the user's. False if it is left as it is.</summary>
    /// <param name="newText">Given the present text if there is any, the new one, or null to write nothing.</param>
    public static bool Save(string folder, string path, Func<string?, string?> newText)
    {
        var file = Path.Combine(folder, path);
        try
        {
            var text = newText(Path.Exists(file) ? File.ReadAllText(file) : null);
            if (text is not null)
            {
                File.WriteAllText(file, text);
            }

            return text is not null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot save {path}: {fault.Message}", fault);
        }
    }

    public static string Changed(RawFile file) =>
        $"{file.Path} changed while it was being read. Run again when nothing is writing to it.";

    public static RawFile Hash(string folder, string path) => Hashed(folder, path).File;

    public static HashedFile Hashed(string folder, string path)
    {
        var (file, checksum) = (Path.Combine(folder, path), new XxHash128());
        var bytes = Length(file);
        var sha256 = bytes == 0 ? Hashes.Of("") : Hashes.OfFile(file, checksum);
        return new HashedFile(new RawFile(path, sha256, bytes), checksum.GetCurrentHashAsUInt128());
    }

    /// <summary>Reads the whole file again, to tell whether it still has the bytes that were hashed.</summary>
    public static bool IsUnchanged(string folder, HashedFile known)
    {
        var (file, checksum) = (Path.Combine(folder, known.File.Path), new XxHash128());
        var isAsLong = Length(file) == known.File.Bytes;
        if (isAsLong && known.File.Bytes > 0)
        {
            using var content = Hashes.Open(file);
            checksum.Append(content);
        }

        return isAsLong && checksum.GetCurrentHashAsUInt128() == known.Checksum;
    }

    // A pipe or a device has no length, and opening one could wait for ever.
    private static long Length(string path) =>
        (File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path)).Length;

    private static IEnumerable<string> Walk(DirectoryInfo folder, string[] parents, Func<string, bool> isExcluded)
    {
        var target = FolderPaths.Target(folder);
        if (parents.Contains(target) || (parents.Length > 0 && IsReportOutput(target)))
        {
            return [];
        }

        return parents.Length > Limits.FolderDepth
            ? throw new InputException(
                $"{folder.FullName} lies more than {Limits.FolderDepth} folders deep, the limit.")
            : folder.EnumerateFileSystemInfos()
                .Where(entry => !IsNeverData(entry.Name) && !isExcluded(entry.FullName))
                .SelectMany(entry => entry is DirectoryInfo inner
                    ? Walk(inner, [.. parents, target], isExcluded)
                    : [entry.FullName]);
    }

    // Some result files have an input table's columns, and must not come back as data.
    private static bool IsReportOutput(string folder)
    {
        var file = Path.Combine(folder, "manifest.json");
        try
        {
            using var manifest = File.Exists(file) ? JsonDocument.Parse(File.ReadAllText(file)) : null;
            return manifest is { RootElement: { ValueKind: JsonValueKind.Object } root }
                && root.TryGetProperty("outputs", out _) && root.TryGetProperty("program", out var program)
                && program.ValueKind == JsonValueKind.Object && program.TryGetProperty("source_sha256", out _);
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
