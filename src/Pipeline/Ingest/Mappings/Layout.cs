using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A mapping held against one header: which cell gives what, and what the header lacks.</summary>
internal sealed class Layout
{
    /// <summary>
    /// Columns that no file has but a mapping can name. They follow a reshaped row's cells, in this order.
    /// </summary>
    public static readonly string[] Derived = ["(minutes)", "(horizon)"];

    private readonly ILookup<string, int> positions;
    private readonly ILookup<string, int> withoutZones;
    private readonly Lazy<Dictionary<string, string[]>> itemsInFile;
    private readonly HashSet<int> used = [];

    /// <param name="cellsUnder">Every value in a column of the file.</param>
    public Layout(Mapping mapping, RawRow header, Func<int, IEnumerable<string>> cellsUnder)
    {
        (Mapping, Header, Table) = (mapping, header, mapping.Table!);
        positions = header.Cells.Index().Where(cell => cell.Item is not "")
            .ToLookup(cell => Words.Bare(cell.Item), cell => cell.Index);
        withoutZones = header.Cells.Index().ToLookup(cell => ColumnNames.WithoutZone(cell.Item), cell => cell.Index);
        Reshape = Reshaping.For(mapping, header, target => HasColumn(target, cellsUnder));
        used.UnionWith(Reshape.Moved);
        itemsInFile = new(() => cellsUnder(Find(mapping.Items!.Value.Name)!.Value).Distinct()
            .GroupBy(Words.Bare).ToDictionary(spellings => spellings.Key, spellings => spellings.ToArray()));
        PassOver = [.. mapping.PassOver.Select(rule => (Bind(rule.Where), rule.Because))];
        Keep = Bind(mapping.Keep);
        PartCells = [.. mapping.Sum?.Over.Select(Require) ?? []];
        foreach (var target in Mapping.RuleTargets(Table).Where(mapping.Columns.ContainsKey))
        {
            // A constant stands in for a column that a built-in mapping expects and the file lacks.
            if (!Reshape.Keys.Contains(Mapping.ConstantKey + target))
            {
                Bind(target, mapping.Columns[target]);
            }
        }

        TellQuarterFromVerdict(cellsUnder);
        BindByName(cellsUnder);
        var hasTime = (Gives("trade_date") && Gives("hour_ending")) || Gives("interval_end");
        Lacking.AddRange(Table.RequiredKeys.Select(key => key.Name)
            .Where(key => !Gives(key) && !(key == "interval_start" && hasTime))
            .SelectMany(key => mapping.Columns.GetValueOrDefault(key) is [var rule, ..] ? rule.From : [key]));
    }

    public Mapping Mapping { get; }

    public TableDeclaration Table { get; }

    public RawRow Header { get; }

    /// <summary>Applied to each row before the rules, which count its added cells after the header's.</summary>
    public Reshape Reshape { get; } = Reshape.None;

    /// <summary>The number of cells in a reshaped row.</summary>
    public int Width => Header.Cells.Length + Reshape.Targets.Length;

    /// <summary>By the column that they fill. The first that applies to a row is used.</summary>
    public Dictionary<string, BoundRule[]> Rules { get; } = [];

    public IReadOnlyList<(BoundCondition[] Where, string Because)> PassOver { get; }

    public BoundCondition[] Keep { get; }

    public int[] PartCells { get; }

    /// <summary>The columns without which the file cannot be read.</summary>
    public List<string> Lacking { get; } = [];

    /// <summary>The columns of values that the mapping names and the file does not have.</summary>
    public List<string> Absent { get; } = [];

    public bool UsesDerived => used.Any(cell => cell >= Width);

    /// <summary>How many of the file's own columns are read.</summary>
    public int ColumnCount => used.Count(cell => cell < Header.Cells.Length);

    public bool HasOasisHours => ColumnsOf("hour_ending").Any(name => Words.Bare(name) == "oprhr");

    public int ValueCount => Table.Values.Count(column => Gives(column.Name));

    public bool IsWhole => Lacking.Count == 0 && (ValueCount > 0 || Mapping.IsOwnLayout);

    public bool FindsAnyColumn => ColumnCount > 0;

    /// <summary>Equal for like files: those of one table, with one header.</summary>
    public string Shape => Hashes.Of($"{Table.Name} {string.Join(' ', Header.Cells.Select(Words.Bare))}")[..16];

    public IEnumerable<string> Unused =>
        Header.Cells.Where(name =>
            name is not "" && !ColumnNames.IsIndex(name) && !positions[Words.Bare(name)].Any(used.Contains));

    /// <summary>Columns that are read and that the header has twice.</summary>
    public IEnumerable<string> Repeated =>
        positions.Where(cells => cells.Except(Reshape.Moved).Count() > 1 && cells.Any(used.Contains))
            .Select(cells => NameOf(cells.First()));

    public string NameOf(int cell) => cell < Header.Cells.Length ? Header.Cells[cell]
        : cell < Width ? Reshape.Targets[cell - Header.Cells.Length]
        : Derived[cell - Width];

    /// <summary>The names of the file's own columns that give a target.</summary>
    public IEnumerable<string> ColumnsOf(string target) => Rules.GetValueOrDefault(target, [])
        .SelectMany(rule => rule.Cells).Where(cell => cell >= 0 && cell < Header.Cells.Length).Select(NameOf);

    /// <summary>The values that the mapping itself gives to a target.</summary>
    public IEnumerable<string> FixedValues(string target) =>
        Reshape.Keys.Contains(Mapping.ConstantKey + target) ? Mapping.Constants[target]
        : Rules.GetValueOrDefault(target, []).Select(rule => rule.Rule.Value).OfType<string>();

    /// <summary>Whether a rule reads nothing of the file.</summary>
    public bool IsFixed(BoundRule rule) => rule.Cells.All(cell => cell >= Header.Cells.Length && cell < Width
        && Reshape.Copies.All(copy => copy[cell - Header.Cells.Length].Cell is null));

    /// <summary>The sheet's rows under the header, reshaped.</summary>
    public IEnumerable<RawRow> DataRows(Sheet sheet) => sheet.Rows().Where(row => row.Number > Header.Number)
        .SelectMany(row => Reshape.Apply(row, Header.Cells.Length)).Select(copy => copy.Row);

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
        .SelectMany(spelling => Array.IndexOf(Derived, spelling) is >= 0 and var derived ? [Width + derived]
            : Array.IndexOf(Reshape.Targets, spelling) is >= 0 and var added ? [Header.Cells.Length + added]
            : positions[Words.Bare(spelling)])
        .Concat(Names(name).Select(Words.Bare).Where(bare => bare is not "").SelectMany(bare => withoutZones[bare]))
        .Cast<int?>().FirstOrDefault();

    private bool HasColumn(string target, Func<int, IEnumerable<string>> cellsUnder) =>
        Mapping.Columns.TryGetValue(target, out var rules)
            ? Mapping.Signature is null || rules.Any(rule => rule.From.All(name => Find(name) is not null))
                || (Mapping.Items is { } items && Find(items.Name) is not null && Table.Column(target)?.IsKey == false)
            : NamesItself(target) && (Find(target) ?? FindSynonym(target, cellsUnder)) is not null;

    // A built-in mapping names all that it reads, if only by an alias. Otherwise a table's own name needs no line.
    private bool NamesItself(string target) => Mapping.Signature is null || Reshape.Targets.Contains(target)
        || (target is "trade_date" or "hour_ending" or "interval" && Mapping.Aliases.ContainsKey(Words.Bare(target)));

    // Start and End are times only if they hold some, and Date is a trade date only beside an hour.
    private int? FindSynonym(string target, Func<int, IEnumerable<string>> cellsUnder) => ColumnNames.SynonymsOf(target)
        .Concat(target == "trade_date" && Gives("hour_ending") && !Gives("interval_start") ? ["Date", "Day"] : [])
        .Select(Find).FirstOrDefault(found => found is { } cell && !used.Contains(cell)
            && (target is not ("interval_start" or "interval_end") || ((ReadsQuantities() || !Mapping.IsOwnLayout)
                && cellsUnder(cell).Where(text => !Words.IsMissing(text)).Take(1)
                    .All(text => (WrittenTime.TryRead(text) ?? WrittenTime.FromSerial(text)) is not null))));

    private bool ReadsQuantities() => Rules.Any(rules =>
        (rules.Key == "test" || Table.Column(rules.Key) is { IsKey: false }) && !rules.Value.All(IsFixed));

    private void BindByName(Func<int, IEnumerable<string>> cellsUnder)
    {
        void Take(string target, int? found)
        {
            if (found is { } cell && !Gives(target) && (used.Add(cell) || cell >= Header.Cells.Length))
            {
                Rules[target] = [new BoundRule(new ColumnRule([NameOf(cell)]), [cell], [])];
            }
        }

        var unnamed = Mapping.Targets(Table).Append(Reshape.Minute).Where(NamesItself)
            .Where(target =>
                !Mapping.Columns.ContainsKey(target) || Reshape.Keys.Contains(Mapping.ConstantKey + target))
            .Where(target => target != Reshape.Minute || Reshape.Targets.Contains(target)).ToList();
        unnamed.ForEach(target => Take(target, Find(target)));
        foreach (var target in unnamed.Where(_ => Mapping.Signature is null).OrderBy(target => target == "trade_date"))
        {
            Take(target, FindSynonym(target, cellsUnder));
        }

        // Values such as Flex Up give the direction too.
        if (!Gives("direction") && Rules.GetValueOrDefault("test") is [var first, ..] tests && first.Cells is [>= 0]
            && cellsUnder(first.Cells[0]).Where(text => !Words.IsMissing(text)).Take(1)
                .All(text => TestName.Read(first.Translation(text) ?? text) is not null))
        {
            Rules["direction"] = tests;
        }
    }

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
