namespace RseReports.Pipeline.Outputs;

internal static class FileCheck
{
    /// <summary>A line for each listed file that is missing from the folder or no longer has its hash.</summary>
    public static List<string> Faults(string folder, IEnumerable<KeyValuePair<string, string>> hashes) =>
    [
        .. hashes.AsParallel().AsOrdered()
            .Select(file => Hash(folder, file.Key) is not { } found ? $"{file.Key} is missing"
                : found != file.Value ? $"{file.Key} was altered"
                : null)
            .OfType<string>(),
    ];

    /// <summary>The hash of a file in a folder; null if it is not there.</summary>
    public static string? Hash(string folder, string relative) =>
        Path.Combine(folder, relative) is var path && File.Exists(path) ? Hashes.OfFile(path) : null;
}
