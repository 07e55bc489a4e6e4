using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>A mapping for a sheet that none reads.</summary>
/// <param name="Path">Where it belongs, relative to the data folder.</param>
/// <param name="FirstRows">The sheet's first rows as they would load. Empty if too much is open.</param>
internal sealed record Draft(string Path, IReadOnlyList<string> Lines, IReadOnlyList<string> FirstRows)
{
    /// <summary>The file that it reads, with its member or sheet.</summary>
    public string Place { get; init; } = "";

    /// <summary>Writes it unless a file has its name, and says which in a sentence.</summary>
    public string Save(string dataFolder)
    {
        var target = System.IO.Path.Combine(dataFolder, Path);
        if (System.IO.Path.Exists(target))
        {
            return $"{Path} exists, and is left as it is.";
        }

        try
        {
            using var file = new StreamWriter(new FileStream(target, FileMode.CreateNew));
            file.Write(string.Concat(Lines.Select(line => $"{line}\n")));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot save {Path}: {fault.Message}", fault);
        }

        return Lines.Any(line => line.Contains(YamlValue.Question, StringComparison.Ordinal))
            ? $"Saved {Path}. Open it, and replace each {YamlValue.Question}."
            : $"Saved {Path}.";
    }
}
