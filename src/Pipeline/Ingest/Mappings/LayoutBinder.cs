using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Makes a <see cref="Layout"/> by finding a mapping's columns in a header.</summary>
/// <param name="cellsUnder">Every value in a column of the file.</param>
internal sealed class LayoutBinder(Mapping mapping, HeaderIndex names, Func<int, IEnumerable<string>> cellsUnder)
{
    private readonly TableDeclaration table = mapping.Table!;
    private readonly Dictionary<string, BoundRule[]> rules = [];
    private readonly HashSet<int> used = [];
    private readonly List<string> missingKeys = [], missingValues = [];
    private readonly RawRow header = names.Row;
    private readonly ILookup<string, int> cellsByName = names.ByName;
    private Reshape reshape = Reshape.None;
    private ILookup<string, string>? itemSpellings;

    private bool IsBuiltIn => mapping.Signature is not null;

    /// <summary>The layout as far as it is bound.</summary>
    private Layout Layout => new(mapping, header, rules) { Reshape = reshape };

    public Layout Bind()
    {
        reshape = Reshaping.For(mapping, header, HasColumn);
        used.UnionWith(reshape.Moved);
        var filter = new RowFilter(
            [.. mapping.PassOver.Select(rule => (BindAll(rule.Where), rule.Because))], BindAll(mapping.Keep));
        int[] partCells = [.. mapping.Sum?.Over.Select(Require) ?? []];
        Mapping.RuleTargets(table).Where(HasRules).ToList().ForEach(BindRules);
        TellQuarterFromVerdict();
        BindByName();
        return Layout with { Filter = filter, PartCells = partCells, Match = Match() };
    }

    private HeaderMatch Match()
    {
        var hasTime = (Gives("trade_date") && Gives("hour_ending")) || Gives("interval_end");
        missingKeys.AddRange(table.RequiredKeys.Select(key => key.Name)
            .Where(key => !Gives(key) && !(key == "interval_start" && hasTime))
            .SelectMany(key => mapping.Columns.GetValueOrDefault(key) is [var rule, ..] ? rule.From : [key]));
        var valueCount = table.Values.Count(column => Gives(column.Name));
        return new HeaderMatch
        {
            IsWhole = missingKeys.Count == 0 && (valueCount > 0 || mapping.IsOwnLayout),
            ColumnCount = used.Count(cell => cell < header.Cells.Length),
            ValueCount = valueCount,
            MissingKeys = missingKeys,
            MissingValues = [.. missingValues.Distinct()],
            Unused = [.. header.Cells.Where(name =>
                name is not "" && !ColumnNames.IsIndex(name) && !cellsByName[Words.Bare(name)].Any(used.Contains))],
            Repeated = [.. cellsByName
                .Where(cells => cells.Any(used.Contains) && cells.Except(reshape.Moved).Count() > 1)
                .Select(cells => header[cells.First()])],
            UsesDerived = used.Any(cell => cell >= Layout.Width),
        };
    }

    private bool Gives(string target) => rules.ContainsKey(target);

    // A constant replaces the rule for a column that a built-in mapping expects and the file lacks.
    private bool HasRules(string target) =>
        mapping.Columns.ContainsKey(target) && !reshape.Keys.Contains(Mapping.ConstantKey + target);

    private void BindRules(string target)
    {
        var isValue = table.Column(target) is { IsKey: false };
        var isClue = Mapping.Clues(table).Any(clue => clue.Name == target);
        var isOptional = isValue || isClue
            || (IsBuiltIn && target is "interval_start" or "interval_end" or "published" or "quarter");
        var codes = table.Column(target)?.Kind == ColumnKind.Area ? mapping.AreaCodes : null;
        List<BoundRule> bound = [];
        foreach (var rule in mapping.Columns[target])
        {
            if (!isOptional || rule.From.All(IsInHeader))
            {
                bound.Add(new BoundRule(rule, [.. rule.From.Select(Require)], BindAll(rule.Where))
                {
                    AreaCodes = rule.Value is null ? codes : null,
                });
            }
            else if ((isValue || isClue) && rule.From is [var name] && ItemCondition(name) is { } item)
            {
                bound.Add(new BoundRule(rule, [Require(mapping.Items!.Value.Value)], [item, .. BindAll(rule.Where)])
                {
                    Item = item.Patterns[0],
                });
            }
            else if (isValue || (isClue && !IsBuiltIn))
            {
                missingValues.AddRange(rule.From.Where(name => !IsInHeader(name)));
            }
        }

        if (bound.Count > 0)
        {
            rules[target] = [.. bound];
        }
    }

    private BoundCondition[] BindAll(IEnumerable<Condition> conditions) =>
        [.. conditions.Select(condition => new BoundCondition(Require(condition.Column), [.. condition.Patterns]))];

    /// <summary>In a long layout, the condition that picks an item's rows. Null if the file has no such item.</summary>
    private BoundCondition? ItemCondition(string name)
    {
        if (mapping.Items is not { } items || Find(items.Name) is not { } cell)
        {
            return null;
        }

        itemSpellings ??= cellsUnder(cell).Distinct().ToLookup(Words.Bare);
        return Spellings(name).Select(Words.Bare).FirstOrDefault(itemSpellings.Contains) is { } item
            ? new BoundCondition(Require(items.Name), [.. itemSpellings[item]])
            : null;
    }

    // One column cannot both number the hour's tests and say which failed. Its first value other than 1 tells which.
    private void TellQuarterFromVerdict()
    {
        if (rules.GetValueOrDefault("quarter") is not [{ Cells: [var cell], Rule.Translate: null }])
        {
            return;
        }

        var verdictRules = rules.GetValueOrDefault("failed", []);
        var onThisCell = Array.FindAll(verdictRules, rule => rule.Cells.Contains(cell));
        if (onThisCell.Any(rule => !rule.Rule.IsUnproven)
            || (Given(cell).FirstOrDefault(text => text is not ("1" or "1.0")) is { } other
                && (char.IsLetter(other[0]) || other is "0" or "0.0")))
        {
            rules.Remove("quarter");
        }
        else if (onThisCell.Length < verdictRules.Length)
        {
            rules["failed"] = [.. verdictRules.Except(onThisCell)];
        }
        else
        {
            rules.Remove("failed");
        }
    }

    /// <summary>Binds each target that has no rule to the column of its own name, or else of a synonym.</summary>
    private void BindByName()
    {
        void Take(string target, int? found)
        {
            if (found is { } cell && !Gives(target) && (used.Add(cell) || cell >= header.Cells.Length))
            {
                rules[target] = [new BoundRule(new ColumnRule([Layout.NameOf(cell)]), [cell], [])];
            }
        }

        var targets = Mapping.Targets(table).Concat(reshape.Targets.Intersect([Reshape.Minute]))
            .Where(target => NeedsNoRule(target) && !HasRules(target)).ToList();
        targets.ForEach(target => Take(target, Find(target)));
        foreach (var target in targets.Where(_ => !IsBuiltIn).OrderBy(target => target == "trade_date"))
        {
            Take(target, FindSynonym(target));
        }

        // Values such as Flex Up give the direction too.
        if (!Gives("direction") && rules.GetValueOrDefault("test") is [{ Cells: [>= 0 and var test] } first, ..]
            && Given(test).Take(1).All(text => TestName.Read(first.Translation(text) ?? text) is not null))
        {
            rules["direction"] = rules["test"];
        }
    }

    // A built-in mapping names all that it reads, if only by an alias. In any other, a table's own name needs no rule.
    private bool NeedsNoRule(string target) => !IsBuiltIn || reshape.Targets.Contains(target)
        || (target is "trade_date" or "hour_ending" or "interval" && mapping.Aliases.ContainsKey(Words.Bare(target)));

    /// <summary>Whether the file gives a target without reshaping.</summary>
    private bool HasColumn(string target) => mapping.Columns.TryGetValue(target, out var stated)
        ? !IsBuiltIn || stated.Any(rule => rule.From.All(IsInHeader))
            || (mapping.Items is { } items && IsInHeader(items.Name) && table.Column(target)?.IsKey == false)
        : NeedsNoRule(target) && (Find(target) ?? FindSynonym(target)) is not null;

    // Date is a trade date only beside an hour.
    private int? FindSynonym(string target) => ColumnNames.SynonymsOf(target)
        .Concat(target == "trade_date" && Gives("hour_ending") && !Gives("interval_start") ? ["Date", "Day"] : [])
        .Select(Find).FirstOrDefault(found => found is { } cell && !used.Contains(cell)
            && (target is not ("interval_start" or "interval_end") || HoldsIntervalTimes(cell)));

    // Start and End are an interval's only if they hold times, and the file has something that was measured.
    private bool HoldsIntervalTimes(int cell) => (!mapping.IsOwnLayout || rules.Any(IsQuantity))
        && Given(cell).Take(1).All(text => (WrittenTime.TryRead(text) ?? WrittenTime.FromSerial(text)) is not null);

    private bool IsQuantity(KeyValuePair<string, BoundRule[]> target) =>
        (target.Key == "test" || table.Column(target.Key) is { IsKey: false }) && !target.Value.All(Layout.IsConstant);

    private IEnumerable<string> Given(int cell) => cellsUnder(cell).Where(text => !Words.IsMissing(text));

    /// <summary>The cell of a column that must be there; -1 if it is not.</summary>
    private int Require(string name)
    {
        if (Find(name) is not { } cell)
        {
            missingKeys.Add(name);
            return -1;
        }

        used.Add(cell);
        return cell;
    }

    private bool IsInHeader(string name) => Find(name) is not null;

    // Called some hundred times for each file, and mostly in vain.
    private int? Find(string name)
    {
        int? withoutZone = null;
        foreach (var spelling in Spellings(name))
        {
            if (reshape.Targets.IndexOf(spelling) is >= 0 and var added)
            {
                return header.Cells.Length + added;
            }

            if (Layout.Derived.IndexOf(spelling) is >= 0 and var derived)
            {
                return Layout.Width + derived;
            }

            var bare = Words.Bare(spelling);
            if (cellsByName.Contains(bare))
            {
                return cellsByName[bare].First();
            }

            withoutZone ??= bare is not "" && names.ByNameWithoutZone.Contains(bare)
                ? names.ByNameWithoutZone[bare].First()
                : null;
        }

        return withoutZone ?? (name.Contains('*') ? Matching(name) : null);
    }

    // A name may hold the file's date. A pattern that fits several columns names none.
    private int? Matching(string pattern) => header.Cells.Index()
        .Where(cell => BoundCondition.Matches([pattern], cell.Item)).ToList() is [var only] ? only.Index : null;

    private string[] Spellings(string name) => mapping.Aliases.Count == 0 ? [name]
        : [.. mapping.Aliases.GetValueOrDefault(Words.Bare(name), []), name];
}
