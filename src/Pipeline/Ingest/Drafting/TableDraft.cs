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
    private static readonly string[] EndWords = ["end", "through", "thru", "to", "until", "out", "last"];

    private readonly SheetSample sample;
    private readonly int? step;
    private readonly Dictionary<string, IEnumerable<SampleColumn>> given;

    public TableDraft(Layout layout, SheetSample sample)
    {
        (Layout, this.sample) = (layout, sample);
        given = layout.Rules.Keys.ToDictionary(
            target => target, target => sample.Columns.Where(column => layout.ColumnsOf(target).Contains(column.Name)));
        Unread = [.. sample.Columns.Where(column => layout.Match.Unused.Contains(column.Name))];
        step = layout.Table.IsTimed ? new TimeDraft(layout, sample, Unread, Text).Write() : null;
        foreach (var column in layout.Table.Columns.Where(column =>
            column is not { IsKey: true, Kind: ColumnKind.Instant } && !given.ContainsKey(column.Name)))
        {
            DraftColumn(column);
        }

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

    private void DraftColumn(ColumnDeclaration target)
    {
        var found = Unread.FindAll(column => Fits(target, column));
        if (found is [var first, ..])
        {
            var isSure = target.IsKey || target.Name is "failed" or "end_date";
            Take(target, found, isSure || NameWords.IsPlainly(target, first.Name));
        }
        else if (Layout.Table.RequiredKeys.Contains(target))
        {
            Text.Constants.Add($"{target.Name}: {Constant(target)}");
        }

        if (target.Name == "test" && found is [var tests] && tests.Holds(text => TestName.Read(text) is not null))
        {
            given["direction"] = found;
        }
    }

    private bool Fits(ColumnDeclaration target, SampleColumn column) => target switch
    {
        { IsKey: true, Kind: ColumnKind.Code } => column.Holds(text => Words.TryCode(text, target) is not null),
        { IsKey: true, Kind: ColumnKind.Date } => IsDates(column) && !column.Words.Overlaps(EndWords),
        { IsKey: true } => (target.Kind == ColumnKind.Area && column.Holds(AreaNames.IsBuiltIn))
            || NameWords.Of(target.Name).SetEquals(column.Words.Except(["name", "code", "id", "control"])),
        { Name: "failed" } => column.Holds(text => Words.Verdict(text) is not null),
        { Name: "end_date" } => column.Words.Overlaps(EndWords) && (column.Values is [] || IsDates(column)),
        _ => NameWords.Quantity(Layout.Table.Values, column.Name) == target
            && (target.Kind != ColumnKind.Number || column.HoldsNumbers),
    };

    private static bool IsDates(SampleColumn column) => !UnreadColumns.IsRemark(column.Name)
        && column.Holds(text => TimeDraft.IsDate(text) || Words.IsOpenEnd(text));

    // A title with the code of exactly one area or market is taken at its word. RTD can have rows of any length.
    private string Constant(ColumnDeclaration key)
    {
        var named = sample.Titles.SelectMany(title => Capitals().Matches(title)).Select(word => word.Value).Distinct()
            .Where(word => key.Name == "area" ? WeimArea.All.Any(area => area.Code == word)
                : word != "RSE" && Words.TryCode(word, key) is not null);
        if (named.ToList() is [var only])
        {
            return only;
        }

        // What time an interval's number stands for depends on the market.
        var isNumbered = key.Codes.Contains("RTD") && Layout.Gives("interval");
        Text.Open.UnionWith(isNumbered ? [key.Name, "interval_start"] : [key.Name]);
        return key.Codes is [.., var one, var last] codes
            ? Text.Ask($"Which {key.Name}? One of {string.Join(", ", codes)}, or a list: [{one}, {last}].", last)
            : Text.Ask($"Which {key.Name}?", key.Kind == ColumnKind.Date ? "2025-01-01" : "1");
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
            Text.Keys.Insert(0, $"across: {name}");
            Text.Rules.AddRange(Rule(quantity, name, "") is var rule && rule.Contains('{') ? [rule] : []);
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
            var day = Text.Ask("It lists failures only. Which trade dates does it cover, as 2025-03-31?", "2025-01-01");
            Text.Keys.Add($"unlisted: {{ from: {day}, to: {day} }}");
        }
    }

    /// <summary>Takes a column that is the only one and surely right. Otherwise asks which.</summary>
    private void Take(ColumnDeclaration target, List<SampleColumn> found, bool isSure)
    {
        given[target.Name] = found;
        if (isSure && found is [var only])
        {
            Unread.Remove(only);
            Text.Rules.Add(Rule(target, only.Yaml, only.Name));
            return;
        }

        Offered.UnionWith(found);
        Text.Open.Add(target.Name);
        var choices = string.Join(" or ", found.Select(column => column.Yaml));
        var from = Text.Ask($"Is it {choices}? If not, delete the line.", found[0].Yaml);
        Text.Rules.Add(Rule(target, from, string.Join(' ', found.Select(column => column.Name))));
    }

    private string Rule(ColumnDeclaration target, string from, string name)
    {
        var (more, said) = ("", string.Join(' ', sample.Titles.Prepend(name)));
        var units = name.Split(' ').Select(ColumnUnits.In).OfType<string>().Distinct().ToList();
        if (target.Unit == "MW" && (units is [] ? ColumnUnits.In(said) : units.Find(one => one != "MW")) is { } unit
            && unit != "MW")
        {
            more = $", unit: {(units is [_] ? unit : Text.Ask($"MW or {unit}?", unit))}";
            if (unit is [.., 'h'] && !Layout.StatesLength && !Text.Keys.Exists(key => key.StartsWith("minutes")))
            {
                Text.Keys.Add($"minutes: {Text.Ask("How long is a row: 5, 15 or 60?", $"{step ?? 15}")}");
            }
        }

        // Desks count a transfer either way, so its sign is asked for unless the sheet states it.
        var ways = (Text.Open.Contains(target.Name) ? [] : NameWords.Of(name)).Intersect(["import", "export"])
            .Union(Positive().Matches(said).Select(way => way.Groups[1].Value.ToLowerInvariant())).ToList();
        more += target.Name is not ("transfer_mw" or "base_transfer_mw") || ways is ["import"] ? ""
            : ways is ["export"] ? ", scale: -1"
            : $", scale: {Text.Ask("1 if imports are positive, as shown, or -1 if exports are.", "1")}";
        return $"{target.Name}: {(more is "" ? from : $"{{ from: {from}{more} }}")}";
    }

    [GeneratedRegex("(?<![A-Za-z])[A-Z]{3,8}(?![A-Za-z])")]
    private static partial Regex Capitals();

    [GeneratedRegex(@"(import|export)s?( is| are)?\W*positive", RegexOptions.IgnoreCase)]
    private static partial Regex Positive();
}
