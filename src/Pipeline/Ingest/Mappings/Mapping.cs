using System.Collections.Immutable;
using System.IO.Enumeration;
using NodaTime;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>What a mapping was written from.</summary>
internal enum Evidence
{
    /// <summary>A user's own files.</summary>
    Own,
    Seen,

    /// <summary>Real rows were seen as XML elements, but never a whole reply or a CSV header.</summary>
    Rows,
    Spec,
    Reported,

    /// <summary>Some names are known, but not the header.</summary>
    Unseen,
}

/// <summary>How one layout of file becomes rows of one input table. docs/mappings.md describes the format.</summary>
/// <param name="Name">Null for an input table's own layout.</param>
internal sealed record Mapping(string? Name, string Hash)
{
    /// <summary>Targets that only a rule fills, never a file's column of the same name.</summary>
    public static readonly string[] RuleOnlyTargets = ["interval_minutes", "quarter"];

    /// <summary>What stands before a column's name in <see cref="StatedBy"/>, for one of the constants.</summary>
    public const string ConstantKey = "constants.";

    /// <summary>Null for a mapping that is only extended, or that holds settings for every table.</summary>
    public TableDeclaration? Table { get; init; }

    public string? Extends { get; init; }

    public Evidence Evidence { get; init; }

    /// <summary>The folder of a user's mapping, empty or ending in a slash. It applies there and below.</summary>
    public string? Folder { get; init; }

    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The user's .yaml file that holds it, and those of the settings that were applied.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    public Signature? Signature { get; init; }

    public ImmutableDictionary<string, IReadOnlyList<string>> Aliases { get; init; } = [];

    /// <summary>For each key that a user wrote, the mapping in which it stands.</summary>
    public ImmutableDictionary<string, string> StatedBy { get; init; } = [];

    /// <summary>The YAML of each key in this mapping's own file.</summary>
    public ImmutableDictionary<string, string> Written { get; init; } = [];

    /// <summary>Changes with any of the <see cref="FileSettings"/> that were applied.</summary>
    public string SettingsHash { get; init; } = "";

    public DateTimeZone? Zone { get; init; }

    /// <summary>Whether the zone was stated for a whole folder, and not for this layout or file.</summary>
    public bool IsZoneOfFolder { get; init; }

    /// <summary>A mapping in an outer folder whose zone a nearer mapping blocks.</summary>
    public string? ZoneNotTakenFrom { get; init; }

    /// <summary>The zone that <c>--time-zone</c> gives to clock times for which nothing else names one.</summary>
    public DateTimeZone? ZoneOfRun { get; init; }

    /// <summary>Whether its files are left out. Null if that is not stated.</summary>
    public bool? Skips { get; init; }

    /// <summary>Whether hidden rows and sheets count. Null if that is not stated.</summary>
    public bool? ReadsHidden { get; init; }

    /// <summary>Columns that are rightly not read.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>The names of the questions to which the answer is that the data is right.</summary>
    public IReadOnlyList<string> Accepted { get; init; } = [];

    /// <summary>Values for columns that the file lacks. Several repeat each row.</summary>
    public ImmutableDictionary<string, IReadOnlyList<string>> Constants { get; init; } = [];

    /// <summary>The quantity that columns named as hours or times of day hold.</summary>
    public string? Across { get; init; }

    /// <summary>Codes that mean no value.</summary>
    public IReadOnlyList<string> Unknown { get; init; } = [];

    /// <summary>Whether hours count on through a change of the clocks. Null if that is not stated.</summary>
    public bool? IsInClockOrder { get; init; }

    /// <summary>The trade dates of which the files list only the exceptions.</summary>
    public (DateOnly First, DateOnly Last)? ListedDays { get; init; }

    public int? Minutes { get; init; }

    public bool? IsDayFirst { get; init; }

    public char? DecimalMark { get; init; }

    public bool IsFallback { get; init; }

    /// <summary>In a long layout, the column that names a quantity and the one that holds it.</summary>
    public (string Name, string Value)? Items { get; init; }

    public IReadOnlyList<PassOverRule> PassOver { get; init; } = [];

    public IReadOnlyList<Condition> Keep { get; init; } = [];

    public SumRule? Sum { get; init; }

    public AreaCodes? AreaCodes { get; init; }

    public VintageRule? Vintage { get; init; }

    public UnlistedRule Unlisted { get; init; }

    public ImmutableDictionary<string, IReadOnlyList<ColumnRule>> Columns { get; init; } = [];

    /// <summary>What a reader of the report should know about rows that came through this mapping.</summary>
    public string? Note { get; init; }

    /// <summary>A user's amendment of a built-in mapping adds to its sums, if it has the same parts.</summary>
    public string? SumName => Sum is null ? null
        : $"{(Folder is not null && Signature is not null ? Extends ?? Name : Name)} over {Sum.Over.Count}";

    /// <summary>Whether it reads a table's own column names, and at most states how values are written.</summary>
    public bool IsOwnLayout => Signature is null && Columns.IsEmpty;

    public bool IsConfirmed => Evidence is Evidence.Own or Evidence.Seen;

    /// <summary>
    /// Whether it is built in, reads an OASIS report, and has never been checked against a real file.
    /// </summary>
    public bool IsUntried => this is { Folder: null, IsConfirmed: false, Signature.Reports: [_, ..] };

    /// <summary>
    /// The columns that a file can give to a table: the table's own, and those that tell a row's time.
    /// </summary>
    public static IEnumerable<string> Targets(TableDeclaration table) => table.Columns.Select(column => column.Name)
        .Concat(table.Minutes is null ? [] : ["interval_end", "trade_date", "hour_ending", "interval", "published"]);

    public bool Ignores(string column) => Ignored.Any(name => Words.Bare(name) == Words.Bare(column));

    /// <summary>Whether one of its <see cref="Files"/> matches a file, or a member or sheet of it.</summary>
    public bool Names(string path, string? member)
    {
        var (file, below) = (Path.GetFileName(path), path[Folder!.Length..]);
        string[] names = [below, $"./{below}", file, $"{file}/{member}", $"{below}/{member}", member ?? ""];
        return Files.Any(pattern => names.Any(name => FileSystemName.MatchesSimpleExpression(pattern, name)));
    }

    /// <summary>Every name that may stand under <c>columns</c>.</summary>
    public static IEnumerable<string> RuleTargets(TableDeclaration table) => Targets(table)
        .Concat(table.Minutes == 15 ? RuleOnlyTargets : [])
        .Concat(Clues(table).Select(clue => clue.Name));

    /// <summary>Columns that help to infer what a table's values mean, and are not stored.</summary>
    public static ColumnDeclaration[] Clues(TableDeclaration table) => table.Name switch
    {
        "rse_tests" =>
        [
            new("uncertainty_mw", ColumnKind.Number, "The uncertainty that sets the flexibility test's tolerance."),
            new("load_mw", ColumnKind.Number, "The load forecast that the capacity test used."),
            new("base_mw", ColumnKind.Number, "The sum of the base schedules."),
        ],
        "markets" => [new("reason", ColumnKind.Text, "Why load was adjusted.")],
        _ => [],
    };
}

/// <summary>What an interval without a row means for <c>conformance_mw</c>.</summary>
internal enum UnlistedRule
{
    Unknown,
    Zero,

    /// <summary>Zero in a file that lists no zero, else unknown.</summary>
    Infer,
}

/// <summary>How a publisher writes areas: its names for them, and the patterns of codes that are no area.</summary>
internal sealed record AreaCodes(IReadOnlyDictionary<string, string> Translate, string[] Parts, string[] Groups);

/// <summary>Of a key's forecasts, the last that was published this long before its interval or hour counts.</summary>
internal sealed record VintageRule(int MinutesBefore, bool IsOfHour);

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
    public long Line { get; init; }

    public string? Value { get; init; }

    public IReadOnlyList<Condition> Where { get; init; } = [];

    /// <summary>What stands before and after the wanted part of the text.</summary>
    public (string Before, string After)? Extract { get; init; }

    public IReadOnlyDictionary<string, string>? Translate { get; init; }

    public decimal Scale { get; init; } = 1;

    /// <summary>The unit that the user stated. Its prefix is part of the <see cref="Scale"/>.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether it gives the energy of the row's interval, which is to be read as the mean power.</summary>
    public bool IsEnergy => Unit is [.., 'h'];

    /// <summary>Whether its sign or meaning is unknown, and each file must prove it.</summary>
    public bool IsUnproven { get; init; }
}
