using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>A mapping for a sheet that none reads.</summary>
/// <param name="Path">Where it belongs, relative to the data folder.</param>
/// <param name="FirstRows">The sheet's first rows as they would load. Empty if too much is open.</param>
internal sealed record Draft(string Path, IReadOnlyList<string> Lines, IReadOnlyList<string> FirstRows)
{
    /// <summary>How a draft starts to ask for its table.</summary>
    public const string OpenTable = $"table: {YamlValue.Question}";

    /// <summary>The files that it reads, each with its member or sheet.</summary>
    public IReadOnlyList<string> Places { get; init; } = [];

    /// <summary>Writes it, but over no file other than a draft that has no table yet. Says what it did.</summary>
    public string Save(string dataFolder)
    {
        var target = System.IO.Path.Combine(dataFolder, Path);
        var isBlank = File.Exists(target) && File.ReadLines(target).Where(line => line is not ['#', ..]).ToList()
            is [_, var table] && table.StartsWith(OpenTable, StringComparison.Ordinal);
        if (System.IO.Path.Exists(target) && !isBlank)
        {
            return $"{Path} exists, and is left as it is.";
        }

        try
        {
            using var file = new StreamWriter(new FileStream(target, isBlank ? FileMode.Create : FileMode.CreateNew));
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
