using NodaTime;

namespace RseReports.Pipeline.Ingest;

internal sealed record IngestRequest(string DataFolder)
{
    /// <summary>Whether unrecognised files and gaps are errors.</summary>
    public bool Strict { get; init; }

    /// <summary>The zone of clock times for which no file names one.</summary>
    public DateTimeZone? TimeZone { get; init; }

    /// <summary>Reads as releases before 2.0 did, and asks nothing, for a report that one of them made.</summary>
    public bool IsRelease1 { get; init; }

    /// <summary>The relative paths to read, as if the folder held no others. Null reads all.</summary>
    public IReadOnlySet<string>? OnlyFiles { get; init; }

    /// <summary>The full path of a folder that holds no raw data, should it lie below the data folder.</summary>
    public string? IgnoredFolder { get; init; }
}

/// <param name="Fingerprints">A content hash for each table that ingest fills.</param>
internal sealed record IngestResult(IReadOnlyList<LoadedFile> Files, IReadOnlyDictionary<string, string> Fingerprints);

/// <param name="Path">Relative to the data folder, with forward slashes.</param>
internal sealed record RawFile(string Path, string Sha256, long Bytes);

/// <param name="Checksum">XXH128 of the same bytes, which shows a change at a third of the cost of SHA-256.</param>
internal sealed record HashedFile(RawFile File, UInt128 Checksum);
