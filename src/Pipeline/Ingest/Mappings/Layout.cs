using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A mapping held against one header: which cell gives what, and what the header lacks.</summary>
internal sealed class Layout
{
    /// <summary>
    /// Columns that no file has but a mapping can name. They follow a row's own cells, in this order.
    /// </summary>
    public static readonly string[] Derived = ["(minutes)", "(horizon)"];

    private readonly ILookup<string, int> positions;
    private readonly Lazy<Dictionary<string, string[]>> itemsInFile;
    private readonly HashSet<int> used = [];

    /// <param name="cellsUnder">Every value in a column of the file.</param>
    public Layout(Mapping mapping, RawRow header, Func<int, IEnumerable<string>> cellsUnder)
    {
        (Mapping, Header, Table) = (mapping, header, mapping.Table!);
        positions = header.Cells.Index().Where(cell => cell.Item is not "")
            .ToLookup(cell => Words.Bare(cell.Item), cell => cell.Index);
        itemsInFile = new(() => cellsUnder(Find(mapping.Items!.Value.Name)!.Value).Distinct()
            .GroupBy(Words.Bare).ToDictionary(spellings => spellings.Key, spellings => spellings.ToArray()));
        PassOver = [.. mapping.PassOver.Select(rule => (Bind(rule.Where), rule.Because))];
        Keep = Bind(mapping.Keep);
        PartCells = [.. mapping.Sum?.Over.Select(Require) ?? []];
        foreach (var target in Mapping.RuleTargets(Table).Where(mapping.Columns.ContainsKey))
        {
            Bind(target, mapping.Columns[target]);
        }

        TellQuarterFromVerdict(cellsUnder);

        // A built-in mapping names all that it reads. Otherwise a column with the table's own name needs no line.
        foreach (var target in mapping.Signature is null ? Mapping.Targets(Table).Except(mapping.Columns.Keys) : [])
        {
            if (Find(target) is { } cell && used.Add(cell))
            {
                Rules[target] = [new BoundRule(new ColumnRule([target]), [cell], [])];
            }
        }

        var hasTime = (Gives("trade_date") && Gives("hour_ending"))
            || (Gives("interval_end") && mapping.Columns.ContainsKey("interval_end"));
        Lacking.AddRange(Table.RequiredKeys.Select(key => key.Name)
            .Where(key => !Gives(key) && !(key == "interval_start" && hasTime))
            .SelectMany(key => mapping.Columns.GetValueOrDefault(key) is [var rule, ..] ? rule.From : [key]));
    }

    public Mapping Mapping { get; }

    public TableDeclaration Table { get; }

    public RawRow Header { get; }

    /// <summary>By the column that they fill. The first that applies to a row is used.</summary>
    public Dictionary<string, BoundRule[]> Rules { get; } = [];

    public IReadOnlyList<(BoundCondition[] Where, string Because)> PassOver { get; }

    public BoundCondition[] Keep { get; }

    public int[] PartCells { get; }

    /// <summary>The columns without which the file cannot be read.</summary>
    public List<string> Lacking { get; } = [];

    /// <summary>The columns of values that the mapping names and the file does not have.</summary>
    public List<string> Absent { get; } = [];

    public bool UsesDerived => used.Any(cell => cell >= Header.Cells.Length);

    public int ValueCount => Table.Values.Count(column => Gives(column.Name));

    public bool IsWhole => Lacking.Count == 0 && (ValueCount > 0 || Mapping.IsOwnLayout);

    public bool FindsAnyColumn => used.Count > 0;

    public IEnumerable<string> Unused =>
        Header.Cells.Where(name => name is not "" && !positions[Words.Bare(name)].Any(used.Contains));

    /// <summary>Columns that are read and that the header has twice.</summary>
    public IEnumerable<string> Repeated =>
        positions.Where(cells => cells.Count() > 1 && cells.Any(used.Contains)).Select(cells => NameOf(cells.First()));

    public string NameOf(int cell) =>
        cell < Header.Cells.Length ? Header.Cells[cell] : Derived[cell - Header.Cells.Length];

    public bool Gives(string target) => Rules.ContainsKey(target);

    public BoundRule? RuleFor(string target, RawRow row) =>
        Rules.TryGetValue(target, out var rules) && BoundRule.FirstApplying(rules, row) is >= 0 and var index
            ? rules[index]
            : null;

    /// <summary>Whether each file must prove the target's sign or meaning.</summary>
    public bool IsUnproven(string target) => Rules.GetValueOrDefault(target, []).Any(rule => rule.Rule.IsUnproven);

    /// <summary>The name under which the file gives a target: its column, or in a long layout its item.</summary>
    public string NameFor(string target) => Rules[target][0] switch
    {
        { Cells: [var cell], Rule.From: [var name] } when Find(name) == cell => NameOf(cell),
        { Where: [var item, ..], Rule.From: [_] } => item.Patterns[0],
        _ => target,
    };

    private IEnumerable<string> Names(string name) =>
        Mapping.Aliases.GetValueOrDefault(Words.Bare(name), []).Append(name);

    private int? Find(string name) => Names(name)
        .SelectMany(spelling => Array.IndexOf(Derived, spelling) is >= 0 and var derived
            ? [Header.Cells.Length + derived]
            : positions[Words.Bare(spelling)])
        .Cast<int?>().FirstOrDefault();

    // One column cannot both number the hour's tests and say which failed. Its first value other than 1 tells which.
    private void TellQuarterFromVerdict(Func<int, IEnumerable<string>> cellsUnder)
    {
        if (Rules.GetValueOrDefault("quarter") is not [{ Cells: [var cell], Rule.Translate: null }])
        {
            return;
        }

        var verdicts = Rules.GetValueOrDefault("failed", []).ToLookup(rule => rule.Cells.Contains(cell));
        if (verdicts[true].Any(rule => !rule.Rule.IsUnproven)
            || cellsUnder(cell).FirstOrDefault(text => !Words.IsMissing(text) && text is not ("1" or "1.0"))
                is { } telling && (char.IsLetter(telling[0]) || telling is "0" or "0.0"))
        {
            Rules.Remove("quarter");
        }
        else if (verdicts[false].Any())
        {
            Rules["failed"] = [.. verdicts[false]];
        }
        else
        {
            Rules.Remove("failed");
        }
    }

    private int Require(string name)
    {
        if (Find(name) is not { } cell)
        {
            Lacking.Add(name);
            return -1;
        }

        used.Add(cell);
        return cell;
    }

    private BoundCondition[] Bind(IEnumerable<Condition> conditions) =>
        [.. conditions.Select(condition => new BoundCondition(Require(condition.Column), [.. condition.Patterns]))];

    private void Bind(string target, IReadOnlyList<ColumnRule> rules)
    {
        var isValue = Table.Column(target) is { IsKey: false };
        var isClue = Mapping.Clues(Table).Any(clue => clue.Name == target);
        var isOptional = isValue || isClue
            || (Mapping.Signature is not null
                && target is "interval_start" or "interval_end" or "published" or "quarter");
        var codes = Table.Column(target)?.Kind == ColumnKind.Area ? Mapping.AreaCodes : null;
        List<BoundRule> bound = [];
        foreach (var rule in rules)
        {
            if (!isOptional || rule.From.All(name => Find(name) is not null))
            {
                bound.Add(new BoundRule(rule, [.. rule.From.Select(Require)], Bind(rule.Where))
                {
                    AreaCodes = rule.Value is null ? codes : null,
                });
            }
            else if ((isValue || isClue) && rule.From is [var name] && ItemCondition(name) is { } item)
            {
                bound.Add(new BoundRule(rule, [Require(Mapping.Items!.Value.Value)], [item, .. Bind(rule.Where)]));
            }
            else if (isValue || (isClue && Mapping.Signature is null))
            {
                Absent.AddRange(rule.From.Where(name => Find(name) is null).Except(Absent).ToList());
            }
        }

        if (bound.Count > 0)
        {
            Rules[target] = [.. bound];
        }
    }

    private BoundCondition? ItemCondition(string name) => Mapping.Items is { } items && Find(items.Name) is not null
        && Names(name).Select(Words.Bare).Select(itemsInFile.Value.GetValueOrDefault)
            .FirstOrDefault(found => found is not null) is { } written
        ? new BoundCondition(Require(items.Name), written)
        : null;
}
