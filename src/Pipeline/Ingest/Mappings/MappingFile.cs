using System.Collections.Immutable;
using System.Globalization;
using NodaTime;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Reads a mapping from YAML.</summary>
internal static class MappingFile
{
    /// <param name="text">All of the file, of which <paramref name="yaml"/> is one document.</param>
    /// <param name="builtIn">Gives the mapping that an <c>extends</c> line names.</param>
    /// <param name="target">The table that it fills, if that is no input table.</param>
    public static Mapping Parse(
        string name, string text, YamlValue yaml, Func<YamlValue, Mapping> builtIn, TableDeclaration? target = null)
    {
        yaml.Only(
            "extends", "table", "evidence", "files", "recognise", "aliases", "time_zone", "minutes", "dates",
            "decimal_mark", "fallback", "items", "pass_over", "keep", "sum", "columns", "note", "area_codes",
            "vintage", "unlisted", "constants", "across", "unknown", "hour_order", "skip", "ignore", "accept",
            "hidden");
        var basis = yaml["extends"] is { } extended ? builtIn(extended) : new Mapping(null, "");
        var table = target ?? (yaml["table"] is { } named
            ? InputTables.Find(named.OneOf([.. InputTables.All.Select(known => known.Name)]))
            : basis.Table);
        var columns = yaml["columns"] is { } given
            ? Columns(given, table ?? throw given.Fault("table is missing."))
            : [];
        var aliases = yaml["aliases"]?.Entries
            .Select(entry => KeyValuePair.Create(Words.Bare(entry.Key.Text), entry.Value.Texts));
        var isSummed = yaml["sum"] is not null || basis.Sum is not null;
        var constants = yaml["constants"] is { } fixedValues ? ShapeKeys.Constants(fixedValues, table, columns) : [];
        var rules = (table == basis.Table ? basis.Columns : []).RemoveRange(constants.Keys).SetItems(columns);
        return new Mapping(name, Hashes.Of(basis.Hash + text.ReplaceLineEndings("\n")))
        {
            Table = table,
            Extends = basis.Name,
            Written = Written(yaml),
            Constants = constants,
            Across = yaml["across"] is { } across ? ShapeKeys.Across(across, table, columns) : null,
            Unknown = yaml["unknown"]?.Texts ?? [],
            Skips = yaml["skip"]?.Flag(),
            ReadsHidden = yaml["hidden"] is { } hidden ? hidden.OneOf("read", "skip") == "read" : null,
            Ignored = yaml["ignore"]?.Texts ?? [],
            Accepted = [.. yaml["accept"]?.Items.Select(item => item.OneOf(Answers.Acceptable)) ?? []],
            IsInClockOrder = yaml["hour_order"] is { } order ? order.OneOf("clock", "market") == "clock" : null,
            ListedDays = yaml["unlisted"] is { IsMap: true } days ? ShapeKeys.ListedDays(days, table) : null,
            Evidence = yaml["evidence"]?.OneOf("own", "seen", "rows", "spec", "reported", "unseen") is { } evidence
                ? Enum.Parse<Evidence>(evidence, ignoreCase: true)
                : basis.Evidence,
            Note = yaml["note"]?.Text ?? basis.Note,
            Files = yaml["files"]?.Texts ?? [],
            Signature = yaml["recognise"]?.Only("reports", "with", "without") is { } signs
                ? new Signature(
                    signs["reports"]?.Texts ?? [], signs["with"]?.Texts ?? [], signs["without"]?.Texts ?? [])
                : basis.Signature,
            Aliases = basis.Aliases.SetItems(aliases ?? []),
            Zone = yaml["time_zone"] is { } zone ? Zone(zone) : basis.Zone,
            Minutes = yaml["minutes"] is { } minutes ? int.Parse(minutes.OneOf("5", "15", "60")) : basis.Minutes,
            IsDayFirst = yaml["dates"] is { } dates
                ? dates.OneOf("day-first", "month-first") == "day-first"
                : basis.IsDayFirst,
            DecimalMark = yaml["decimal_mark"] is { } mark
                ? (mark.OneOf("point", "comma") == "point" ? '.' : ',')
                : basis.DecimalMark,
            IsFallback = yaml["fallback"]?.Flag() ?? basis.IsFallback,
            Items = yaml["items"]?.Only("name", "value") is { } items
                ? (items.Required("name").Text, items.Required("value").Text)
                : basis.Items,
            PassOver = [.. basis.PassOver, .. yaml["pass_over"]?.Items.Select(PassOver) ?? []],
            Keep = yaml["keep"] is { } keep ? Conditions(keep) : basis.Keep,
            Sum = yaml["sum"] is { } sum ? Sum(sum, table) : InheritedSum(basis, rules),
            Columns = rules,
            AreaCodes = yaml["area_codes"]?.Only("translate", "parts", "groups") is { } codes
                ? new AreaCodes(
                    Translations(codes["translate"]) ?? [],
                    [.. codes["parts"]?.Texts ?? []],
                    [.. codes["groups"]?.Texts ?? []])
                : basis.AreaCodes,
            Vintage = yaml["vintage"] is { } vintage ? Vintage(vintage, table, isSummed)
                : table == basis.Table && !isSummed ? basis.Vintage
                : null,
            Unlisted = yaml["unlisted"] is { } unlisted ? Unlisted(unlisted, table)
                : table == basis.Table ? basis.Unlisted
                : UnlistedRule.Unknown,
        };
    }

    // Constants and rules count one by one, since each can be without effect by itself.
    private static ImmutableDictionary<string, string> Written(YamlValue yaml) => yaml.Entries
        .Select(entry => (Key: entry.Key.Text.ToLowerInvariant(), entry.Value))
        .SelectMany(entry => entry.Key is "constants" or "columns"
            ? entry.Value.Entries
                .Select(inner => (Key: $"{entry.Key}.{inner.Key.Text.ToLowerInvariant()}", inner.Value))
            : [entry])
        .DistinctBy(entry => entry.Key)
        .ToImmutableDictionary(entry => entry.Key, entry => entry.Value.Node.ToString().ToLowerInvariant());

    // A column that only chose among the rules which are now replaced tells no parts apart, and need not exist.
    private static SumRule? InheritedSum(Mapping basis, ImmutableDictionary<string, IReadOnlyList<ColumnRule>> rules)
    {
        static IEnumerable<string> Conditions(IEnumerable<IReadOnlyList<ColumnRule>> all) => all
            .SelectMany(list => list).SelectMany(rule => rule.Where).Select(condition => Words.Bare(condition.Column));
        var dropped = Conditions(basis.Columns.Values).Except(Conditions(rules.Values)).ToList();
        return basis.Sum is not { } sum ? null
            : sum with { Over = [.. sum.Over.Where(column => !dropped.Contains(Words.Bare(column)))] };
    }

    private static Dictionary<string, IReadOnlyList<ColumnRule>> Columns(YamlValue columns, TableDeclaration table)
    {
        Dictionary<string, IReadOnlyList<ColumnRule>> rules = [];
        foreach (var (key, value) in columns.Entries)
        {
            var target = key.OneOf([.. Mapping.RuleTargets(table)]);
            var column = table.Column(target) ?? Array.Find(Mapping.Clues(table), clue => clue.Name == target);
            rules[target] = [.. value.Items.Select(rule => Rule(rule, column) with { Line = rule.Node.Start.Line })];
        }

        return rules;
    }

    private static ColumnRule Rule(YamlValue rule, ColumnDeclaration? column)
    {
        if (!rule.IsMap)
        {
            return rule.Text is ""
                ? throw rule.Fault("The name of the file's column belongs here.")
                : new ColumnRule([rule.Text]);
        }

        rule.Only("from", "value", "where", "extract", "translate", "scale", "unit", "unproven");
        if ((rule["from"] is { Texts.Count: > 0 }) == (rule["value"] is not null))
        {
            throw rule.Fault("Give either from, the file's column, or value, the same text for every row.");
        }

        if (rule["unproven"] is { } unproven
            && column is not ({ Kind: ColumnKind.Number } or { Name: "failed" or "direction" }))
        {
            throw unproven.Fault("Only failed, direction and the sign of a number can be proved from a file.");
        }

        var unit = rule["unit"] is not { } stated ? null
            : column?.Unit == "MW" ? stated.OneOf("MW", "kW", "GW", "MWh", "kWh", "GWh")
            : throw stated.Fault("Only a column of MW can be read from another unit.");
        return new ColumnRule(rule["from"]?.Texts ?? [])
        {
            Value = rule["value"]?.Text,
            Where = rule["where"] is { } where ? Conditions(where) : [],
            Extract = rule["extract"] is not { } pattern ? null
                : pattern.Text.Split('*') is [var before, var after] ? (before, after)
                : throw pattern.Fault("Write one * where the wanted text stands, as in \"ELAP_*-APND\"."),
            Translate = Translations(rule["translate"]),
            Scale = (rule["scale"] is { } scale ? Scale(scale, column) : 1)
                * unit?[0] switch { 'k' => 0.001m, 'G' => 1000, _ => 1 },
            Unit = unit,
            IsUnproven = rule["unproven"]?.Flag() ?? false,
        };
    }

    private static Dictionary<string, string>? Translations(YamlValue? pairs) => pairs?.Entries
        .DistinctBy(entry => entry.Key.Text, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(entry => entry.Key.Text, entry => entry.Value.Text, StringComparer.OrdinalIgnoreCase);

    private static VintageRule Vintage(YamlValue vintage, TableDeclaration? table, bool isSummed) =>
        table?.Name != "forecasts" || isSummed ? throw vintage.Fault("Only forecasts with no sum have vintages.")
        : int.TryParse(vintage.Only("minutes_before", "of").Required("minutes_before").Text, out var minutes)
            ? new VintageRule(minutes, vintage.Required("of").OneOf("hour", "interval") == "hour")
        : throw vintage.Fault("minutes_before is a whole number.");

    private static UnlistedRule Unlisted(YamlValue unlisted, TableDeclaration? table) =>
        unlisted.IsMap ? UnlistedRule.Unknown
        : table?.Name == "markets"
            ? Enum.Parse<UnlistedRule>(unlisted.OneOf("unknown", "zero", "infer"), ignoreCase: true)
        : throw unlisted.Fault(
            "Give the trade dates, as { from: 2025-03-01, to: 2025-03-31 }. A single word needs table: markets.");

    private static decimal Scale(YamlValue scale, ColumnDeclaration? column) =>
        column?.Kind != ColumnKind.Number ? throw scale.Fault("Only a number can be scaled.")
        : decimal.TryParse(scale.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var factor)
            && Math.Abs(factor) is > 0 and <= 1e9m
            ? factor
        : throw scale.Fault("A scale is a number such as -1 or 0.001.");

    private static SumRule Sum(YamlValue sum, TableDeclaration? table) =>
        table is { Minutes: not null } && table.Values.All(column => column.Kind == ColumnKind.Number)
            ? new SumRule(sum.Only("over", "parts").Required("over").Texts, sum["parts"]?.Texts ?? [])
            : throw sum.Fault("Only a table of numbers by interval can be summed.");

    private static PassOverRule PassOver(YamlValue rule) =>
        new(Conditions(rule.Only("where", "because").Required("where")), rule.Required("because").Text);

    private static List<Condition> Conditions(YamlValue conditions) =>
        [.. conditions.Entries.Select(entry => new Condition(entry.Key.Text, entry.Value.Texts))];

    private static DateTimeZone Zone(YamlValue zone) => DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone.Text)
        ?? throw zone.Fault(
            $"{Wording.Quote(zone.Text)} is no time zone. Write one like UTC, UTC-08 or America/Denver.");
}
