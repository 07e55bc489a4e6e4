using NodaTime;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>The zone of one column's times that state no offset.</summary>
internal sealed record ColumnZone(DateTimeZone Zone)
{
    /// <summary>Whether it is the <c>time_zone</c> that a user wrote.</summary>
    public bool IsStated { get; init; }

    /// <summary>What to tell the user once a time is read in it.</summary>
    public string? Warning { get; init; }

    /// <summary>If set, the warning is due only at a time when this zone differs.</summary>
    public DateTimeZone? Rival { get; init; }

    public static bool IsUtc(DateTimeZone zone) => zone.MinOffset == Offset.Zero && zone.MaxOffset == Offset.Zero;

    /// <summary>For a column of instants. One whose name has no zone takes that of the row's start.</summary>
    public static ColumnZone OfInstants(Layout layout, string target) => Choose(
        layout,
        Named(layout, target) ?? Named(layout, "interval_start") ?? Named(layout, "start"),
        Stated(layout.Mapping),
        layout.Mapping.Zone);

    /// <summary>For a trade date and its hours, which are never in UTC. OASIS's are always Pacific.</summary>
    public static ColumnZone OfHours(Layout layout)
    {
        if (layout.HasOasisHours)
        {
            return new ColumnZone(ColumnNames.Pacific);
        }

        var (ofDate, stated) = (Named(layout, "trade_date"), Stated(layout.Mapping));
        return layout.Gives(Reshape.Minute) ? Choose(layout, ofDate, stated, null) : Choose(
            layout,
            Named(layout, "hour_ending") ?? (ofDate is { } date && IsUtc(date.Named.Zone) ? null : ofDate),
            stated is not null && IsUtc(stated) ? null : stated,
            null);
    }

    private static DateTimeZone? Stated(Mapping mapping) =>
        mapping.StatedBy.ContainsKey("time_zone") ? mapping.Zone : null;

    private static (string Column, NamedZone Named)? Named(Layout layout, string target) =>
        layout.ColumnsOf(target).Select(name => ColumnNames.Zone(name) is { } zone ? (name, zone) : default)
            .FirstOrDefault(found => found.name is not null) is ({ } column, { } named) ? (column, named) : null;

    // A column's name says more than a line for the whole folder. Only a user can tell that OASIS's GMT was changed.
    private static ColumnZone Choose(
        Layout layout, (string Column, NamedZone Named)? header, DateTimeZone? stated, DateTimeZone? inherited)
    {
        var mapping = layout.Mapping;
        if (header is not var (column, named))
        {
            return stated is not null ? new ColumnZone(stated) { IsStated = true }
                : inherited is not null ? new ColumnZone(inherited)
                {
                    Warning = $"Times without an offset are read in {inherited.Id}, as OASIS writes them. "
                        + "If they are local, set time_zone in a .yaml file beside it.",
                }
                : new ColumnZone(ColumnNames.Pacific)
                {
                    Warning = mapping.ZoneNotTakenFrom is not { } outer ? null
                        : $"Its times are read as Pacific. The time_zone of {outer} does not reach it, since a nearer "
                            + ".yaml file says how it is written. State its time_zone there.",
                };
        }

        var name = Wording.Quote(column);
        if (stated is null)
        {
            return new ColumnZone(named.Zone)
            {
                Rival = named.Rival,
                Warning = named.Rival is null ? null : $"{name} is read in {named.Zone.Id}. If it means "
                    + $"{named.Rival.Id}, which differs in summer, set time_zone in a .yaml file beside it.",
            };
        }

        var source = mapping.StatedBy["time_zone"];
        bool Is(DateTimeZone? zone) =>
            zone is not null && (zone.MinOffset, zone.MaxOffset) == (stated.MinOffset, stated.MaxOffset);
        return Is(named.Zone) || Is(named.Rival) || !mapping.IsZoneOfFolder
            ? new ColumnZone(stated) { IsStated = true }
            : mapping.Signature is not null ? new ColumnZone(stated)
            {
                IsStated = true,
                Warning = $"{name} is read in {stated.Id}, as {source} states, and not in the zone that it names.",
            }
            : new ColumnZone(named.Zone)
            {
                Warning = $"{name} is read in the zone that it names, and not in {stated.Id} as {source} states.",
            };
    }
}
