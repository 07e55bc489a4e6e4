using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Chooses the input table whose own layout a header has: the one whose columns it matches most.</summary>
/// <param name="places">The file's path and its member, whose names break a tie.</param>
/// <param name="head">The sheet's first rows.</param>
internal sealed class TableChooser(IReadOnlyList<string> places, FileSettings settings, IReadOnlyList<RawRow> head)
{
    private static readonly string[] OptInNames = ["optin", "assistance"];

    private readonly List<Mapping> mappings = [.. settings.Tables.Select(settings.OwnLayout)];

    public bool IsNamedForAny => settings.Tables.Any(IsNamedFor);

    public Layout? Choose(RawRow header)
    {
        var layouts = Layouts(header);
        var hasTimes = layouts.Exists(layout => layout.Gives("interval_start") || layout.Gives("hour_ending")
            || layout.Gives("interval_end"));
        var best = layouts.Where(layout => Fits(layout, hasTimes))
            .GroupBy(layout => (layout.Match.ColumnCount, IsNamedFor(layout), layout.Rules.Count))
            .MaxBy(tied => tied.Key)?.ToList();
        if (best is null)
        {
            return null;
        }

        if (best.Count > 1)
        {
            var tables = string.Join(" and ", best.Select(layout => layout.Table.Name));
            throw new UnreadableFileException($"Its columns fit {tables} equally. Start its name with the table's.");
        }

        // A forecasts file that lacks its source column has the keys of rse_inputs, and must not be taken for that.
        var isMeantForAnother = !IsNamedFor(best[0]) && layouts.Exists(other =>
            IsNamedFor(other) && other.Match.MissingKeys.Count > 0
            && other.Match.ValueCount >= best[0].Match.ValueCount);
        return isMeantForAnother ? null : best[0];
    }

    public string WhyNone(RawRow header)
    {
        var nearest = Layouts(header)
            .MaxBy(layout => (IsNamedFor(layout), layout.Match.ColumnCount, layout.Table.IsTimed))!;
        var lacking = nearest.Match.MissingKeys.Count > 0
            ? string.Join(", ", nearest.Match.MissingKeys)
            : "a column of values";
        return nearest.Match.ColumnCount > 0
            ? "No table or mapping matches its header. "
                + $"The nearest table is {nearest.Table.Name}, but it lacks {lacking}."
            : $"No table or mapping matches its header, {Wording.Quote(string.Join(", ", header.Cells))}.";
    }

    // Many files have an area, so keys alone prove little, and a file with times is no list of areas.
    private bool Fits(Layout layout, bool hasTimes) => layout.Match is { MissingKeys: [], ColumnCount: > 0 }
        && (layout.Table.Minutes is null
            ? IsNamedFor(layout) || (!hasTimes && HasValuesOrNothingElse(layout) && !IsAnyListOfDates(layout))
            : HasValuesOrNothingElse(layout));

    // Outages have a Start and an End too.
    private static bool IsAnyListOfDates(Layout layout) =>
        layout.ColumnsOf("start_date").Any(name => Words.Bare(name) != "startdate") && layout.Match.Unused.Count > 0;

    // Outages and opt-ins have a start and an end too, so only a level marks an alert. A log of failures can have every
    // column of the exclusions, which would then erase them, so only a name marks those.
    private static bool HasValuesOrNothingElse(Layout layout) =>
        layout.Table.Name == "emergencies" ? layout.Gives("level")
        : layout.Table.Name == InputTables.Exclusions ? false
        : layout.Match.ValueCount > 0 || layout.Match.Unused is [];

    public List<Layout> Layouts(RawRow header)
    {
        var names = new HeaderIndex(header);
        return mappings.ConvertAll(mapping => new LayoutBinder(
            mapping, names, cell => head.Where(row => row.Number > header.Number).Select(row => row[cell])).Bind());
    }

    private bool IsNamedFor(Layout layout) => IsNamedFor(layout.Table);

    private bool IsNamedFor(TableDeclaration declared)
    {
        var table = Words.Bare(declared.Name);
        return places.Select(place => Array.ConvertAll(place.Split('/'), Words.Bare))
            .Any(names => names.Contains(table) || names[^1].StartsWith(table, StringComparison.Ordinal)
                || (declared.Name == "assistance_optins" && OptInNames.Any(names[^1].Contains)));
    }
}
