using NodaTime;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>The zone of one column's times that state no offset.</summary>
internal sealed record ColumnZone(DateTimeZone Zone)
{
    public const string Key = "time_zone", Option = "--time-zone";

    private static readonly Question Unstated = new(
        Key,
        "The time has no offset, and no header names its zone. Read in the wrong zone, every row would land in another "
        + $"hour. {Option} answers this for every such file.",
        [
            $"{Key}: {PacificTime.ZoneName}  # if it is Pacific prevailing time",
            $"{Key}: UTC  # or another zone, such as America/Denver, America/Phoenix or America/Vancouver",
        ]);

    /// <summary><see cref="Key"/> or <see cref="Option"/>, if the user gave the zone.</summary>
    public string? AnsweredBy { get; init; }

    public string? Warning { get; init; }

    /// <summary>What to ask once a time is read in it.</summary>
    public Question? Question { get; init; }

    /// <summary>If set, the question is due only at a time when this zone differs.</summary>
    public DateTimeZone? Rival { get; init; }

    public static bool IsUtc(DateTimeZone zone) => zone.MinOffset == Offset.Zero && zone.MaxOffset == Offset.Zero;

    public static bool HasOasisHours(Layout layout) =>
        layout.ColumnsOf("hour_ending").Any(name => Words.Bare(name) == "oprhr");

    /// <summary>For a column of instants. One whose name has no zone takes that of the row's start.</summary>
    public static ColumnZone OfInstants(Layout layout, string target) => OfClockTimes(
        layout.Mapping, Named(layout, target) ?? Named(layout, "interval_start") ?? Named(layout, "start"));

    /// <summary>For a trade date and its hours, which are never in UTC. OASIS's are always Pacific.</summary>
    public static ColumnZone OfHours(Layout layout)
    {
        if (HasOasisHours(layout))
        {
            return new ColumnZone(ColumnNames.Pacific);
        }

        var (ofDate, stated) = (Named(layout, "trade_date"), Stated(layout.Mapping));
        if (layout.Gives(Reshape.Minute))
        {
            return OfClockTimes(layout.Mapping, ofDate);
        }

        stated = stated is not null && IsUtc(stated) ? null : stated;
        return (Named(layout, "hour_ending") ?? (ofDate is { } date && IsUtc(date.Named.Zone) ? null : ofDate))
            is var (column, named) ? OfHeader(layout.Mapping, column, named, stated)
            : stated is null ? new ColumnZone(ColumnNames.Pacific)
            : new ColumnZone(stated) { AnsweredBy = Key };
    }

    public bool IsInDoubtAt(LocalDateTime clock) => Rival is null
        || (clock.Year is >= Limits.FirstYear and <= Limits.LastYear
            && Rival.AtLeniently(clock).Offset != Zone.AtLeniently(clock).Offset);

    private static DateTimeZone? Stated(Mapping mapping) => mapping.StatedBy.ContainsKey(Key) ? mapping.Zone : null;

    private static (string Column, NamedZone Named)? Named(Layout layout, string target) =>
        layout.ColumnsOf(target).Select(name => ColumnNames.Zone(name) is { } zone ? (name, zone) : default)
            .FirstOrDefault(found => found.name is not null) is ({ } column, { } named) ? (column, named) : null;

    // OASIS names GMT in its headers, so a zone that is only inherited from its mapping is a guess too.
    private static ColumnZone OfClockTimes(Mapping mapping, (string Column, NamedZone Named)? header) =>
        header is var (column, named) ? OfHeader(mapping, column, named, Stated(mapping))
        : Stated(mapping) is { } stated ? new ColumnZone(stated) { AnsweredBy = Key }
        : mapping.ZoneOfRun is { } given ? new ColumnZone(given) { AnsweredBy = Option }
        : new ColumnZone(mapping.Zone ?? ColumnNames.Pacific)
        {
            Question = mapping.ZoneNotTakenFrom is not { } outer ? Unstated : Unstated with
            {
                Why = $"{Unstated.Why} The {Key} of {outer} does not reach it, since a nearer .yaml file says how it "
                    + "is written.",
            },
        };

    // A column's name says more than a line for the whole folder. Only a user can tell that OASIS's GMT was changed.
    private static ColumnZone OfHeader(Mapping mapping, string column, NamedZone named, DateTimeZone? stated)
    {
        DateTimeZone?[] meant = [named.Zone, named.Rival];
        bool Fits(DateTimeZone? zone) =>
            zone is not null && meant.Any(one => one is not null && RecentOffsets(one) == RecentOffsets(zone));
        if (stated is not null && (Fits(stated) || !mapping.IsZoneOfFolder))
        {
            return new ColumnZone(stated) { AnsweredBy = Key };
        }

        var (name, source) = (Wording.Quote(column), mapping.StatedBy.GetValueOrDefault(Key));
        if (stated is not null && mapping.Signature is not null)
        {
            return new ColumnZone(stated)
            {
                AnsweredBy = Key,
                Warning = $"{name} is read in {stated.Id}, as {source} states, and not in the zone that it names.",
            };
        }

        return named.Rival is not null && Fits(mapping.ZoneOfRun)
            ? new ColumnZone(mapping.ZoneOfRun!) { AnsweredBy = Option }
            : new ColumnZone(named.Zone)
            {
                Rival = named.Rival,
                Question = named.Rival is null ? null : FixedOrPrevailing([named.Zone, named.Rival]),
                Warning = stated is null ? null
                    : $"{name} is read in the zone that it names, and not in {stated.Id} as {source} states.",
            };
    }

    // Arizona's zone has had other offsets, but none in the years that the data can have.
    private static (Offset, Offset) RecentOffsets(DateTimeZone zone) =>
        (zone.GetUtcOffset(Instant.FromUtc(2025, 1, 1, 0, 0)), zone.GetUtcOffset(Instant.FromUtc(2025, 7, 1, 0, 0)));

    private static Question FixedOrPrevailing(DateTimeZone[] zones) => new(
        Key,
        "The header names standard time, and this is a day of daylight saving time. Whether the clock is fixed or "
        + "prevailing moves every such row by an hour.",
        [
            .. zones.Select(zone => $"{Key}: {zone.Id}  # if the clock "
                + (zone.MinOffset == zone.MaxOffset ? "is fixed all year" : "follows daylight saving time")),
        ]);
}
