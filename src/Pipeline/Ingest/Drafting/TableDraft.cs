using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>Drafts the mapping of a sheet to one table, from what the table's own layout leaves unread.</summary>
internal sealed partial class TableDraft
{
    private const string Ask = YamlValue.Question;

    private static readonly string[] EndWords = ["end", "through", "thru", "to", "until", "out", "last"];

    private readonly SheetSample sample;
    private readonly Dictionary<string, IEnumerable<SampleColumn>> given;

    public TableDraft(Layout layout, SheetSample sample)
    {
        (Layout, this.sample) = (layout, sample);
        given = layout.Rules.Keys.ToDictionary(
            target => target, target => sample.Columns.Where(column => layout.ColumnsOf(target).Contains(column.Name)));
        Unread = [.. sample.Columns.Where(column => layout.Match.Unused.Contains(column.Name))];
        if (layout.Table.IsTimed)
        {
            new TimeDraft(layout, sample, Unread, Text).Write();
        }

        layout.Table.Keys.Where(key => key.Kind != ColumnKind.Instant).ToList().ForEach(DraftKey);
        layout.Table.Values.Where(value => !given.ContainsKey(value.Name)).ToList().ForEach(DraftValue);
        DraftFromTitle();
        DraftUnlisted();
    }

    public Layout Layout { get; }

    public DraftText Text { get; } = new();

    public List<SampleColumn> Unread { get; }

    /// <summary>The unread columns among which a question asks to choose.</summary>
    public HashSet<SampleColumn> Offered { get; } = [];

    /// <summary>How many of the table's values it gives. Tests, or first days, are enough for a list.</summary>
    public int ValueCount => Layout.Table.Values.Select(column => column.Name).Concat(["test", "start_date"])
        .Count(given.ContainsKey);

    private void DraftKey(ColumnDeclaration key)
    {
        var found = given.ContainsKey(key.Name) ? null : Unread.FindAll(column => key.Kind switch
        {
            ColumnKind.Code => column.Holds(text => Words.TryCode(text, key) is not null),
            ColumnKind.Date => IsDates(column) && !column.Words.Overlaps(EndWords),
            _ => (key.Kind == ColumnKind.Area && column.Holds(AreaNames.IsBuiltIn))
                || NameWords.Of(key.Name).SetEquals(column.Words.Except(["name", "code", "id", "control"])),
        });
        if (found is [_, ..])
        {
            Take(key, found, isSure: true);
        }
        else if (found is [] && Layout.Table.RequiredKeys.Contains(key))
        {
            Text.Constants.Add((key.Name, Constant(key)));
        }

        if (key.Name == "test" && found is [var tests] && tests.Holds(text => TestName.Read(text) is not null))
        {
            given["direction"] = found;
        }
    }

    private static bool IsDates(SampleColumn column) => !UnreadColumns.IsRemark(column.Name)
        && column.Holds(text => TimeDraft.IsDate(text) || Words.IsOpenEnd(text));

    // A title that names exactly one area or market is taken at its word.
    private DraftLine Constant(ColumnDeclaration key)
    {
        var words = sample.Titles.SelectMany(title => Capitals().Matches(title)).Select(word => word.Value).ToList();
        var named = key.Name == "area"
            ? WeimArea.All.Where(area => words.Contains(area.Code) || sample.Titles.Any(title =>
                area.Name.Contains(' ') && title.Contains(area.Name, StringComparison.OrdinalIgnoreCase)))
                .Select(area => area.Code).ToList()
            : [.. words.Where(word => word != "RSE" && Words.TryCode(word, key) is not null).Distinct()];
        if (named is [var only])
        {
            return new DraftLine(only);
        }

        Text.Open.Add(key.Name);
        return key.Name == Layout.Table.MarketColumn && HasFiveMinuteRows()
            ? DraftLine.Asking(Ask, $"Which {key.Name}? Only RTD has rows of five minutes.", "RTD")
            : key.Codes is [_, ..] codes ? DraftLine.Asking(
                Ask,
                $"Which {key.Name}? One of {string.Join(", ", codes)}, or a list such as [{codes[^2]}, {codes[^1]}].",
                codes[^2])
            : DraftLine.Asking(Ask, $"Which {key.Name}?", key.Kind == ColumnKind.Date ? "2025-01-01" : "1");
    }

    private bool HasFiveMinuteRows() => Layout.Reshape.Minutes == 5 || sample.Columns.Any(column =>
        (column.Words.Overlaps(["interval", "int"]) && column.Values.Contains("12"))
        || column.Values.Any(text => FiveMinutes().IsMatch(text)));

    private void DraftValue(ColumnDeclaration value)
    {
        var found = Unread.FindAll(column => value.Name switch
        {
            "failed" => column.Holds(text => Words.Verdict(text) is not null),
            "end_date" => column.Words.Overlaps(EndWords) && (column.Values is [] || IsDates(column)),
            _ => NameWords.Quantity(Layout.Table.Values, column.Name) == value
                && (value.Kind != ColumnKind.Number || column.HoldsNumbers),
        });
        if (found is [var first, ..])
        {
            Take(value, found, isSure: value.Name is "failed" or "end_date" || NameWords.IsPlainly(value, first.Name));
        }
    }

    // The title may say what the hours hold, or what one of the columns of numbers does.
    private void DraftFromTitle()
    {
        if (Layout.Mapping.Across is not { } name || Layout.Mapping.StatedBy.ContainsKey("across")
            || Layout.Table.Column(name) is not { } quantity)
        {
            return;
        }

        if (Layout.Reshape.Keys.Contains("across"))
        {
            Text.Keys.Insert(0, new DraftLine($"across: {name}"));
            Text.Rules.AddRange(Rule(quantity, new(name), "") is var rule && rule.Text.Contains('{') ? [rule] : []);
        }
        else if (ValueCount == 0 && Unread.FindAll(column => column.HoldsNumbers) is [_, ..] numbers)
        {
            Take(quantity, numbers, isSure: false);
        }
    }

    private void DraftUnlisted()
    {
        var showsPass = Layout.Reshape.Moved.Select(cell => sample.Columns[cell])
            .Concat(given.Where(target => target.Key is "failed" or "shortfall_mw").SelectMany(target => target.Value))
            .SelectMany(column => column.Values)
            .Any(text => (Words.Verdict(text) ?? Words.TryFlag(text)) == false || Numbers.TryRead(text, '.') <= 0);
        if (Layout is { Table.Name: "rse_tests", Mapping.ListedDays: null } && !showsPass
            && !given.ContainsKey("available_mw"))
        {
            Text.Keys.Add(DraftLine.Asking(
                $"unlisted: {{ from: {Ask}, to: {Ask} }}",
                "It lists failures only. Which trade dates does it cover? Write them like 2025-03-31.",
                "2025-01-01"));
        }
    }

    /// <summary>Takes a column that is the only one and surely right. Otherwise asks which.</summary>
    private void Take(ColumnDeclaration target, List<SampleColumn> found, bool isSure)
    {
        given[target.Name] = found;
        if (isSure && found is [var only])
        {
            Unread.Remove(only);
            Text.Rules.Add(Rule(target, new(only.Yaml), only.Name));
            return;
        }

        Offered.UnionWith(found);
        Text.Open.Add(target.Name);
        var choices = string.Join(" or ", found.Select(column => column.Yaml));
        var from = new DraftLine(Ask, $"Is it {choices}? If not, delete the line.", found[0].Yaml);
        Text.Rules.Add(Rule(target, from, string.Join(' ', found.Select(column => column.Name))));
    }

    // Desks count a transfer either way, so its sign is asked for unless the sheet states it.
    private DraftLine Rule(ColumnDeclaration target, DraftLine from, string name)
    {
        List<DraftLine> parts = [from];
        var said = string.Join(' ', sample.Titles.Prepend(name));
        var units = name.Split(' ').Select(ColumnUnits.In).OfType<string>().Distinct().ToList();
        if (target.Unit == "MW" && (units is [] ? ColumnUnits.In(said) : units.Find(one => one != "MW")) is { } unit
            && unit != "MW")
        {
            parts.Add(units is [_] ? new($"unit: {unit}") : DraftLine.Asking($"unit: {Ask}", $"MW or {unit}?", unit));
            if (unit is [.., 'h'] && !Layout.StatesLength && !Text.Keys.Exists(key => key.Text.StartsWith("minutes")))
            {
                Text.Keys.Add(DraftLine.Asking(
                    $"minutes: {Ask}", "How long is a row: 5, 15 or 60?", HasFiveMinuteRows() ? "5" : "15"));
            }
        }

        var words = from.Question is null ? NameWords.Of(name) : [];
        var (isImport, isExport) = (words.Contains("import") || ImportPositive().IsMatch(said),
            words.Contains("export") || ExportPositive().IsMatch(said));
        if (target.Name is "transfer_mw" or "base_transfer_mw" && (isExport || !isImport))
        {
            parts.Add(isImport != isExport ? new("scale: -1")
                : DraftLine.Asking($"scale: {Ask}", "1 if imports are positive, as shown, or -1 if exports are.", "1"));
        }

        return DraftLine.Joined(
            parts, parts.Count == 1 ? $"{target.Name}: " : $"{target.Name}: {{ from: ", parts.Count == 1 ? "" : " }");
    }

    [GeneratedRegex("(?<![A-Za-z])[A-Z]{3,8}(?![A-Za-z])")]
    private static partial Regex Capitals();

    [GeneratedRegex("(^|[ T])[0-9]{1,2}:(05|10)")]
    private static partial Regex FiveMinutes();

    [GeneratedRegex(@"imports?( is| are)?\W*(positive|\+)|(positive|\+)( is| for)?\W*(import|into)|net import",
        RegexOptions.IgnoreCase)]
    private static partial Regex ImportPositive();

    [GeneratedRegex(@"exports?( is| are)?\W*(positive|\+)|(positive|\+)( is| for)?\W*(export|out of)|net export",
        RegexOptions.IgnoreCase)]
    private static partial Regex ExportPositive();
}
