using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Questions;

namespace RseReports.Pipeline.Ingest;

/// <summary>
/// The outcome of loading a raw file. It is kept in the warehouse, so that an unchanged file is not read again.
/// </summary>
internal sealed record LoadedFile(
    RawFile File, string MappingsHash, IReadOnlyList<Source> Sources, IReadOnlyList<string> Problems)
{
    /// <summary>See <see cref="HashedFile"/>.</summary>
    public UInt128 Checksum { get; init; }

    /// <summary>Whether a conflict set some of it aside, which a change to any other file may undo.</summary>
    public bool WasInConflict { get; init; }

    /// <summary>The questions that it raised. Similar files may since have shown the order of its dates.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];
}

/// <summary>What one file, archive member or sheet gave to one table, or why it gave nothing.</summary>
internal sealed record Source(int Id, string Path, string? Member)
{
    public string? Table { get; init; }

    /// <summary>Null for a file in an input table's own layout.</summary>
    public string? Mapping { get; init; }

    public string? MappingHash { get; init; }

    /// <summary>Changes with the <see cref="Mappings.FileSettings"/> that apply to it.</summary>
    public string? SettingsHash { get; init; }

    /// <summary>False when the mapping has never been checked against a real file.</summary>
    public bool? IsConfirmed { get; init; }

    /// <summary>Whether its values count only where no other source has one.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Set if its rows are parts. They are added to the parts of other sources with the same name.</summary>
    public string? SumName { get; init; }

    public bool IsUnrecognised { get; init; }

    /// <summary>Whether it is a mapping, or one of several in a file.</summary>
    public bool IsMapping { get; init; }

    /// <summary>Whether a mapping gives rules for its columns.</summary>
    public bool HasRules { get; init; }

    /// <summary>The user's .yaml files that affect how it is read.</summary>
    public IReadOnlyList<string> MappingPaths { get; init; } = [];

    /// <summary>The answers that apply to it, as lines of YAML.</summary>
    public IReadOnlyList<string> Answers { get; init; } = [];

    /// <summary>The checks that are not to ask about its rows.</summary>
    public IReadOnlyList<string> Accepted { get; init; } = [];

    public DateEvidence? Dates { get; init; }

    /// <summary>How many codes for no value were made unknown, if it is a download.</summary>
    public int UnknownValues { get; init; }

    /// <summary>The codes of the areas that its rows name.</summary>
    public IReadOnlyList<string> Areas { get; init; } = [];

    /// <summary>The OASIS report that it holds, where that is known.</summary>
    public string? Report { get; init; }

    /// <summary>Whether it is an OASIS file under an untried mapping, which a fault sets aside.</summary>
    public bool IsDownload { get; init; }

    /// <summary>Set if it lists only failures, or the intervals whose conformance was not 0.</summary>
    public ExceptionList? ExceptionList { get; init; }

    /// <summary>Why a download was not used, in one plain sentence. Null if it was not set aside.</summary>
    public string? SetAside { get; init; }

    /// <summary>How many of the rows passed over belong to each group or pool of areas.</summary>
    public IReadOnlyDictionary<string, long> GroupRows { get; init; } = new Dictionary<string, long>();

    public long RowsLoaded { get; init; }

    public IReadOnlyDictionary<string, long> PassedOver { get; init; } = new Dictionary<string, long>();

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Set if a mapping can be drafted for it. It is equal for sheets that one mapping could read.</summary>
    public string? DraftShape { get; init; }

    /// <summary>The columns that a user's mapping leaves unread.</summary>
    public IReadOnlyList<string> Unread { get; init; } = [];

    /// <summary>Its first rows as they were read, if the user stated how or they were reshaped.</summary>
    public IReadOnlyList<string> FirstRows { get; init; } = [];

    /// <summary>If it is a mapping, the keys that some file should make use of.</summary>
    public IReadOnlyList<string> KeysStated { get; init; } = [];

    public IReadOnlyList<StatedKey> KeysUsed { get; init; } = [];

    /// <summary>The code that each of its areas was taken for, apart from the built-in codes.</summary>
    public IReadOnlyDictionary<string, string> AreaCodes { get; init; } = new Dictionary<string, string>();

    /// <summary>Its rows, if it fills the table <c>areas</c>.</summary>
    public IReadOnlyList<DeclaredArea> AreasDeclared { get; init; } = [];

    public StoredRows Stored { get; init; } = new(0, null, null);

    public string Place() => Wording.Place(Path, Member);

    /// <summary>Whether a report depends on it. A download that was set aside shows that data is missing.</summary>
    public bool IsUsed() => RowsLoaded > 0 || ExceptionList is not null || GroupRows.Count > 0 || SetAside is not null;

    public IEnumerable<string> Remarks() =>
    [
        .. Warnings,
        .. Notes,
        .. PassedOver.OrderBy(reason => reason.Key, StringComparer.Ordinal)
            .Select(reason => $"Passed over {Wording.Count(reason.Value, "row")}: {reason.Key}."),
        .. GroupRows.Count == 0 ? [] : (string[])[$"Groups and pools: {Wording.Groups(GroupRows)}."],
    ];
}

internal sealed record StatedKey(string Mapping, string Key);

internal sealed record DeclaredArea(string Code, string? Name);

/// <summary>How many rows a source has in the warehouse, and their first and last interval.</summary>
internal sealed record StoredRows(long Count, DateTime? First, DateTime? Last);
