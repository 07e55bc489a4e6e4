namespace RseReports.Pipeline.Outputs;

internal static class FileCheck
{
    /// <summary>A line for each listed file that is missing from the folder or no longer has its hash.</summary>
    public static List<string> Faults(string folder, IEnumerable<KeyValuePair<string, string>> hashes) =>
    [
        .. hashes.AsParallel().AsOrdered()
            .Select(file => Hash(folder, file.Key) is not { } found ? $"{file.Key} is missing"
                : found != file.Value ? $"{file.Key} {Alteration(folder, file.Key, file.Value)}"
                : null)
            .OfType<string>(),
    ];

    /// <summary>What happened to a file that no longer has its hash.</summary>
    private static string Alteration(string folder, string relative, string hash) =>
        LineEnds.Explain(Path.Combine(folder, relative), hash) ? $"was altered {LineEnds.Only}" : "was altered";

    /// <summary>The hash of a file in a folder; null if it is not there.</summary>
    public static string? Hash(string folder, string relative) =>
        Path.Combine(folder, relative) is var path && File.Exists(path) ? Hashes.OfFile(path) : null;
}
