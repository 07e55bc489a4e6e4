using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Tells a user which lines of mapping to write.</summary>
internal static class MappingAdvice
{
    /// <summary>What follows the cause in every message that gives advice.</summary>
    public const string HeaderIs = "The header is: ";

    /// <summary>Why a layout cannot read its file; null if it can.</summary>
    public static string? Fault(Layout layout)
    {
        if (layout.Match.Repeated is [var repeated, ..])
        {
            return $"The header has the column {Wording.Quote(repeated)} twice. Rename or remove one.";
        }

        if (layout.Match.IsWhole)
        {
            return layout is { ReadsEnergy: true, StatesLength: false }
                ? $"To turn energy into MW, {layout.Mapping.Name} must say how long a row lasts, as with minutes: 15."
                : null;
        }

        var lacking = (layout.Match.MissingKeys.Count > 0 ? layout.Match.MissingKeys : layout.Match.MissingValues)
            .Distinct().ToList();
        var names = string.Join(", ", lacking.DefaultIfEmpty("any value"));
        var cause = $"The mapping {layout.Mapping.Name} finds no column for {names}.";
        return layout.Mapping.Signature is null
            ? $"{cause} {Header(layout.Header)}"
            : Extend(layout, cause, ["aliases:", .. lacking.Select(name => $"  {name}: COLUMN")]);
    }

    /// <summary>A cause, the header that was found, and the lines that mend a built-in mapping.</summary>
    public static string Extend(Layout layout, string cause, IEnumerable<string> lines) =>
        $"{cause} {Header(layout.Header)}\n" + (layout.Mapping.Folder is null
            ? $"Put these lines in a .yaml file beside the data:\n  extends: {layout.Mapping.Name}"
            : $"Add these lines to {layout.Mapping.Name}:") + string.Concat(lines.Select(line => $"\n  {line}"));

    /// <summary>What to do about a row that a built-in mapping cannot read.</summary>
    public static string AfterBadRow(Layout layout, string cause) =>
        Extend(layout, cause, ["columns:  # a rule for the column at fault: see docs/mappings.md"]);

    public static string Header(RawRow header) => $"{HeaderIs}{Wording.OneLine(string.Join(", ", header.Cells))}.";

    public static IEnumerable<string> Warnings(Layout layout) => layout.Mapping switch
    {
        { IsOwnLayout: true } => layout.Match.Unused.Where(column => !layout.Mapping.Ignores(column)).Select(column =>
            $"{Wording.Quote(column)} is no column of {layout.Table.Name} and is not read.{Suggest(column, layout)}"),
        { Signature: null, Name: var name } => layout.Match.MissingValues.Select(column =>
            $"The mapping {name} names {Wording.Quote(column)}, which this file does not have."),
        { Evidence: Evidence.Unseen, Name: var name } =>
            [$"The mapping {name} is unconfirmed: it was written without sight of a real file. Check some rows."],
        _ => [],
    };

    /// <summary>What a reader should know of how the layout reads its file.</summary>
    public static IEnumerable<string> Notes(Layout layout)
    {
        var mapping = layout.Mapping;
        if (mapping.Note is { } note)
        {
            yield return note;
        }

        if (layout.Gives("hour_ending") && !layout.Gives("interval_start")
            && ColumnZone.OfHours(layout).Zone is var zone)
        {
            if (zone.Id != ColumnNames.Pacific.Id)
            {
                yield return $"Its trade dates and hours are read in {zone.Id}, not in Pacific time.";
            }
            else if (mapping.StatedBy.ContainsKey("time_zone") && ColumnZone.IsUtc(mapping.Zone!))
            {
                yield return "A trade date is never in UTC, so its dates and hours are read in Pacific time.";
            }
        }
    }

    private static string Suggest(string column, Layout layout)
    {
        var free = Mapping.Targets(layout.Table).Except(layout.Rules.Keys).ToList();
        return Spelling.Suggest(free.Find(target => Words.Bare(target) == $"{Words.Bare(column)}mw") ?? column, free);
    }
}
