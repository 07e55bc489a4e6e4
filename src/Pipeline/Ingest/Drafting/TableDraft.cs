using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>Drafts the mapping of a sheet to one table, from what the table's own layout leaves unread.</summary>
internal sealed partial class TableDraft
{
    private const string Ask = YamlValue.Question;

    private readonly SheetSample sample;
    private readonly HashSet<string> given;
    private readonly Dictionary<SampleColumn, string> taken = [];

    public TableDraft(Layout layout, SheetSample sample)
    {
        (Layout, this.sample, given) = (layout, sample, [.. layout.Rules.Keys]);
        var unused = layout.Match.Unused.ToHashSet();
        Unread = [.. sample.Columns.Where(column => unused.Contains(column.Name))];
        if (layout.Table.IsTimed)
        {
            new TimeDraft(layout, sample, Unread, Text).Write();
        }

        var lacking = layout.Table.Keys.Where(key => key.Kind != ColumnKind.Instant && !given.Contains(key.Name));
        lacking.ToList().ForEach(DraftKey);
        Unread.ToList().ForEach(DraftValue);
        DraftAcross();
        DraftUnlisted();
    }

    public Layout Layout { get; }

    public DraftText Text { get; } = new();

    public List<SampleColumn> Unread { get; }

    public int ValueCount => Layout.Table.Values.Count(column => given.Contains(column.Name));

    /// <summary>How many keys no column of the file gives.</summary>
    public int KeysLacking => Text.Constants.Count;

    private static bool IsCode(ColumnDeclaration key, string text)
    {
        try
        {
            return Words.Name(text, key) is not "";
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private void DraftKey(ColumnDeclaration key)
    {
        if (given.Contains(key.Name))
        {
            return;
        }

        var byValues = Unread.Find(column => key.Kind switch
        {
            ColumnKind.Area => column.Holds(AreaNames.IsBuiltIn),
            ColumnKind.Code => column.Holds(text => IsCode(key, text)),
            ColumnKind.Date => column.Holds(TimeDraft.IsDate) && !column.Words.Contains("end"),
            _ => false,
        });
        if ((byValues ?? Unread.Find(column => column.Words.IsSupersetOf(NameWords.Of(key.Name)))) is { } found)
        {
            Take(key.Name, found, new DraftLine($"{key.Name}: {YamlValue.Quoted(found.Name)}"));
            if (key.Name == "test" && found.Holds(text => TestName.Read(text) is not null))
            {
                given.Add("direction");
            }
        }
        else if (Layout.Table.RequiredKeys.Contains(key))
        {
            Text.Constants.Add((key.Name, Constant(key)));
        }
    }

    // A title that names exactly one area or market is taken at its word.
    private DraftLine Constant(ColumnDeclaration key)
    {
        var words = sample.Titles.SelectMany(title => Capitals().Matches(title)).Select(word => word.Value).ToList();
        var named = key.Kind == ColumnKind.Area && key.Name == "area"
            ? WeimArea.All.Where(area => words.Contains(area.Code) || sample.Titles.Any(title =>
                area.Name.Contains(' ') && title.Contains(area.Name, StringComparison.OrdinalIgnoreCase)))
                .Select(area => area.Code).ToList()
            : [.. words.Where(word => key.Kind == ColumnKind.Code && word != "RSE" && IsCode(key, word)).Distinct()];
        if (named is [var only])
        {
            return new DraftLine(only);
        }

        Text.Open.Add(key.Name);
        return key.Codes is [_, ..] codes
            ? DraftLine.Asking(
                Ask,
                $"Which {key.Name}? One of {string.Join(", ", codes)}, or a list such as [{codes[^2]}, {codes[^1]}].",
                key.Name != Layout.Table.MarketColumn ? codes[0] : HasFiveMinuteRows() ? "RTD" : "FMM")
            : DraftLine.Asking(Ask, $"Which {key.Name}?", key.Kind == ColumnKind.Date ? "2025-01-01" : "1");
    }

    private bool HasFiveMinuteRows() => Layout.Reshape.Minutes == 5 || sample.Columns.Any(column =>
        (column.Words.Contains("interval") && column.Values.Contains("12"))
        || column.Values.Any(text => FiveMinutes().IsMatch(text)));

    private void DraftValue(SampleColumn column)
    {
        var open = Layout.Table.Values.Where(value => !given.Contains(value.Name) && value.Kind switch
        {
            ColumnKind.Number =>
                column.Holds(text => (Numbers.TryRead(text, '.') ?? Numbers.TryRead(text, ',')) is not null),
            _ => true,
        }).ToList();
        var byValues = open.Find(value => value.Name switch
        {
            "failed" => column.Holds(text => Words.Verdict(text) is not null),
            "end_date" => column.Holds(text => TimeDraft.IsDate(text) || Words.IsOpenEnd(text)),
            _ => false,
        });
        if ((byValues ?? NameWords.Quantity(open.Where(value => value.Name != "failed"), column.Name)) is { } quantity)
        {
            var name = YamlValue.Quoted(column.Name);
            Take(quantity.Name, column, Scaled(quantity.Name, name, column.Name) ?? new($"{quantity.Name}: {name}"));
        }
    }

    private void DraftAcross()
    {
        if (Layout.Reshape.Keys.Contains("across") && Layout.Mapping.Across is { } quantity
            && !Layout.Mapping.StatedBy.ContainsKey("across"))
        {
            Text.Keys.Insert(0, new DraftLine($"across: {quantity}"));
            Text.Rules.AddRange(Scaled(quantity, quantity, "") is { } rule ? [rule] : []);
        }
    }

    // Desks count a transfer either way, so its sign is asked for unless the sheet states it.
    private DraftLine? Scaled(string target, string from, string name)
    {
        var said = string.Join(' ', sample.Titles.Prepend(name));
        var unit = Kilowatts().IsMatch(name is "" ? said : name) ? "0.001" : "1";
        var (isImport, isExport) = (ImportPositive().IsMatch(said), ExportPositive().IsMatch(said));
        var isTransfer = target is "transfer_mw" or "base_transfer_mw";
        string Rule(string scale) => $"{target}: {{ from: {from}, scale: {scale} }}";
        return isTransfer && isImport == isExport
            ? DraftLine.Asking(Rule(Ask), $"{unit} if imports are positive, as shown, or -{unit} if exports are.", unit)
            : isTransfer && isExport ? new DraftLine(Rule($"-{unit}"))
            : unit is "1" ? null
            : new DraftLine(Rule(unit));
    }

    private void DraftUnlisted()
    {
        IEnumerable<string> ValuesOf(string target) => sample.Columns
            .Where(column => Layout.ColumnsOf(target).Contains(column.Name)
                || taken.GetValueOrDefault(column) == target)
            .SelectMany(column => column.Values);
        var showsPass = Layout.Reshape.Moved.SelectMany(cell => sample.Columns[cell].Values)
            .Concat(ValuesOf("failed")).Concat(ValuesOf("shortfall_mw"))
            .Any(text => Words.Verdict(text) == false || Numbers.TryRead(text, '.') <= 0
                || text.ToLowerInvariant() is "false" or "n" or "no");
        if (Layout.Table.Name == "rse_tests" && Layout.Mapping.ListedDays is null && !showsPass
            && !given.Contains("available_mw"))
        {
            Text.Keys.Add(DraftLine.Asking(
                $"unlisted: {{ from: {Ask}, to: {Ask} }}",
                "It lists failures only. Which trade dates does it cover? Write them like 2025-03-31.",
                "2025-01-01"));
        }
    }

    private void Take(string target, SampleColumn column, DraftLine rule)
    {
        Unread.Remove(column);
        given.Add(target);
        taken[column] = target;
        Text.Rules.Add(rule);
    }

    [GeneratedRegex("(?<![A-Za-z])[A-Z]{3,8}(?![A-Za-z])")]
    private static partial Regex Capitals();

    [GeneratedRegex("(^|[ T])[0-9]{1,2}:(05|10)")]
    private static partial Regex FiveMinutes();

    [GeneratedRegex("(?<![a-z])kW(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Kilowatts();

    [GeneratedRegex(@"imports?( is| are)?\W*(positive|\+)|(positive|\+)( is| for)?\W*(import|into)|net import",
        RegexOptions.IgnoreCase)]
    private static partial Regex ImportPositive();

    [GeneratedRegex(@"exports?( is| are)?\W*(positive|\+)|(positive|\+)( is| for)?\W*(export|out of)|net export",
        RegexOptions.IgnoreCase)]
    private static partial Regex ExportPositive();
}
