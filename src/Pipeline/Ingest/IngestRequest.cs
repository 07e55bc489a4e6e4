namespace RseReports.Pipeline.Ingest;

internal sealed record IngestRequest(string DataFolder)
{
    /// <summary>Whether unrecognised files and gaps are errors.</summary>
    public bool Strict { get; init; }

    /// <summary>The relative paths to read, as if the folder held no others. Null reads all.</summary>
    public IReadOnlySet<string>? OnlyFiles { get; init; }

    /// <summary>The full path of a folder that holds no raw data, should it lie below the data folder.</summary>
    public string? IgnoredFolder { get; init; }

    /// <summary>Given by a caller that will ask it before it relies on the result.</summary>
    public UnchangedGuess? Guess { get; init; }
}

/// <param name="Fingerprints">
/// A content hash for each input table, <c>source_files</c>, <c>revisions</c>, <c>doubts</c> and <c>group_rows</c>.
/// </param>
/// <param name="Mappings">The hash of each mapping that was used, by name.</param>
internal sealed record IngestResult(
    IReadOnlyList<RawFile> Files,
    IReadOnlyDictionary<string, string> Fingerprints,
    IReadOnlyDictionary<string, string> Mappings);

/// <param name="Path">Relative to the data folder, with forward slashes.</param>
internal sealed record RawFile(string Path, string Sha256, long Bytes);
