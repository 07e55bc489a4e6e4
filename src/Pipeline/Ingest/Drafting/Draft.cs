using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>A mapping for a sheet that none reads.</summary>
/// <param name="Path">Where it belongs, relative to the data folder.</param>
/// <param name="FirstRows">The sheet's first rows as they would load. Empty if too much is open.</param>
internal sealed record Draft(string Path, IReadOnlyList<string> Lines, IReadOnlyList<string> FirstRows)
{
    /// <summary>The files that it reads, each with its member or sheet.</summary>
    public IReadOnlyList<string> Places { get; init; } = [];

    private string Text => string.Concat(Lines.Select(line => $"{line}\n"));

    /// <summary>Writes it, but over no file other than a draft that has no table yet. Says what it did.</summary>
    public string Save(string dataFolder) => !DataFolder.Save(dataFolder, Path, old => IsBlank(old) ? Text : null)
        ? $"{Path} exists, and is left as it is."
        : Text.Contains(YamlValue.Question) ? $"Saved {Path}. Open it, and replace each {YamlValue.Question}."
        : $"Saved {Path}.";

    private static bool IsBlank(string? text) => text is null
        || (text.TrimEnd().Split('\n').Where(line => line is not ['#', ..]).ToList() is [_, var table]
            && table.StartsWith($"table: {YamlValue.Question}", StringComparison.Ordinal));
}
