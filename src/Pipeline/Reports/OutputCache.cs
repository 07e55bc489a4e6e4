namespace RseReports.Pipeline.Reports;

/// <summary>
/// Reuses the result files and the workbook that the last run wrote, since editing notes or a template changes none of
/// them. A file is reused only if both its inputs and its content have the recorded hashes.
/// </summary>
/// <param name="recorded">The <see cref="Record"/> of that run.</param>
internal sealed class OutputCache(string folder, IReadOnlyDictionary<string, string> recorded)
{
    /// <summary>For each file, hashes of what it was made from and of its content.</summary>
    public Dictionary<string, string> Record { get; } = [];

    /// <summary>A file's content, if it was made from the same and is unaltered. It then stays on record.</summary>
    public byte[]? Find(string path, string madeFrom)
    {
        if (recorded.GetValueOrDefault(path) is not { } entry || !entry.StartsWith(Hashes.Of(madeFrom)))
        {
            return null;
        }

        try
        {
            var content = File.ReadAllBytes(Path.Combine(folder, path));
            if (!entry.EndsWith(Hashes.Of(content)))
            {
                return null;
            }

            Record[path] = entry;
            return content;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public byte[] Add(string path, string madeFrom, byte[] content)
    {
        Record[path] = $"{Hashes.Of(madeFrom)} {Hashes.Of(content)}";
        return content;
    }
}
