using System.Collections.Immutable;
using NodaTime;
using RseReports.Metrics.Market;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>What a mapping was written from.</summary>
internal enum Evidence
{
    /// <summary>A user's own files.</summary>
    Own,
    Seen,
    Spec,
    Reported,

    /// <summary>Some names are known, but not the header.</summary>
    Unseen,
}

/// <summary>How one layout of file becomes rows of one input table. docs/mappings.md describes the format.</summary>
/// <param name="Name">Null for an input table's own layout.</param>
internal sealed record Mapping(string? Name, string Hash)
{
    /// <summary>Null for a mapping that is only extended, or that holds settings for every table.</summary>
    public TableDeclaration? Table { get; init; }

    public string? Extends { get; init; }

    public Evidence Evidence { get; init; }

    /// <summary>The folder of a user's mapping, empty or ending in a slash. It applies there and below.</summary>
    public string? Folder { get; init; }

    public IReadOnlyList<string> Files { get; init; } = [];

    public Signature? Signature { get; init; }

    public ImmutableDictionary<string, IReadOnlyList<string>> Aliases { get; init; } = [];

    public DateTimeZone Zone { get; init; } = DateTimeZoneProviders.Tzdb[PacificTime.ZoneName];

    public int? Minutes { get; init; }

    public bool? IsDayFirst { get; init; }

    public char? DecimalMark { get; init; }

    public bool IsFallback { get; init; }

    /// <summary>In a long layout, the column that names a quantity and the one that holds it.</summary>
    public (string Name, string Value)? Items { get; init; }

    public IReadOnlyList<PassOverRule> PassOver { get; init; } = [];

    public IReadOnlyList<Condition> Keep { get; init; } = [];

    public SumRule? Sum { get; init; }

    public ImmutableDictionary<string, IReadOnlyList<ColumnRule>> Columns { get; init; } = [];

    /// <summary>What a reader of the report should know about rows that came through this mapping.</summary>
    public string? Note { get; init; }

    /// <summary>A user's amendment of a built-in mapping gives parts of the same sums as the original.</summary>
    public string? SumName => Sum is null ? null : Folder is not null && Signature is not null ? Extends ?? Name : Name;

    /// <summary>Whether it reads a table's own column names, and at most states how values are written.</summary>
    public bool IsOwnLayout => Signature is null && Columns.IsEmpty;

    public bool IsConfirmed => Evidence is Evidence.Own or Evidence.Seen;

    /// <summary>
    /// The columns that a file can give to a table: the table's own, and those that tell a row's time.
    /// </summary>
    public static IEnumerable<string> Targets(TableDeclaration table) => table.Columns.Select(column => column.Name)
        .Concat(table.Minutes is null ? [] : ["interval_end", "trade_date", "hour_ending", "interval", "published"]);
}

/// <summary>Recognises a file by its OASIS report, or by its having all of some names and none of others.</summary>
internal sealed record Signature(
    IReadOnlyList<string> Reports, IReadOnlyList<string> With, IReadOnlyList<string> Without);

/// <summary>Holds when the column matches any of the patterns.</summary>
internal sealed record Condition(string Column, IReadOnlyList<string> Patterns);

internal sealed record PassOverRule(IReadOnlyList<Condition> Where, string Because);

/// <param name="Parts">The parts that make a whole. Empty means all that a series has on that trade date.</param>
internal sealed record SumRule(IReadOnlyList<string> Over, IReadOnlyList<string> Parts);

/// <param name="From">The file's columns, joined by a space. Empty when <see cref="Value"/> is given.</param>
internal sealed record ColumnRule(IReadOnlyList<string> From)
{
    public string? Value { get; init; }

    public IReadOnlyList<Condition> Where { get; init; } = [];

    public IReadOnlyDictionary<string, string>? Translate { get; init; }

    public decimal Scale { get; init; } = 1;

    /// <summary>Whether its sign or meaning is unknown, and each file must prove it.</summary>
    public bool IsUnproven { get; init; }
}
