using System.Globalization;
using NodaTime;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Reads a mapping from YAML.</summary>
internal static class MappingFile
{
    /// <param name="builtIn">Gives the mapping that an <c>extends</c> line names.</param>
    public static Mapping Parse(string name, string text, Func<YamlValue, Mapping> builtIn)
    {
        var yaml = YamlValue.Parse(name, text.Replace('\u00A0', ' ')).Only(
            "extends", "table", "evidence", "files", "recognise", "aliases", "time_zone", "minutes", "dates",
            "decimal_mark", "fallback", "items", "pass_over", "keep", "sum", "columns", "note");
        var basis = yaml["extends"] is { } extended ? builtIn(extended) : new Mapping(null, "");
        var table = yaml["table"] is { } named
            ? InputTables.Find(named.OneOf([.. InputTables.All.Select(known => known.Name)]))
            : basis.Table;
        var columns = yaml["columns"] is { } given
            ? Columns(given, table ?? throw given.Fault("table is missing."))
            : [];
        var aliases = yaml["aliases"]?.Entries
            .Select(entry => KeyValuePair.Create(Words.Bare(entry.Key.Text), entry.Value.Texts));
        return new Mapping(name, Hashes.Of(basis.Hash + text.ReplaceLineEndings("\n")))
        {
            Table = table,
            Extends = basis.Name,
            Evidence = yaml["evidence"]?.OneOf("own", "seen", "spec", "reported", "unseen") is { } evidence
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
            Sum = yaml["sum"] is { } sum ? Sum(sum, table) : basis.Sum,
            Columns = (table == basis.Table ? basis.Columns : []).SetItems(columns),
        };
    }

    private static Dictionary<string, IReadOnlyList<ColumnRule>> Columns(YamlValue columns, TableDeclaration table)
    {
        Dictionary<string, IReadOnlyList<ColumnRule>> rules = [];
        foreach (var (key, value) in columns.Entries)
        {
            var target = key.OneOf([.. Mapping.Targets(table)]);
            rules[target] = [.. value.Items.Select(rule => Rule(rule, table.Column(target)))];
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

        rule.Only("from", "value", "where", "translate", "scale", "unproven");
        if ((rule["from"] is { Texts.Count: > 0 }) == (rule["value"] is not null))
        {
            throw rule.Fault("Give either from, the file's column, or value, the same text for every row.");
        }

        if (rule["unproven"] is { } unproven && column?.Name is not ("failed" or "shortfall_mw" or "available_mw"))
        {
            throw unproven.Fault("Only failed, shortfall_mw and available_mw can be proved from a file.");
        }

        return new ColumnRule(rule["from"]?.Texts ?? [])
        {
            Value = rule["value"]?.Text,
            Where = rule["where"] is { } where ? Conditions(where) : [],
            Translate = rule["translate"]?.Entries.DistinctBy(entry => entry.Key.Text, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(entry => entry.Key.Text, entry => entry.Value.Text, StringComparer.OrdinalIgnoreCase),
            Scale = rule["scale"] is { } scale ? Scale(scale, column) : 1,
            IsUnproven = rule["unproven"]?.Flag() ?? false,
        };
    }

    private static decimal Scale(YamlValue scale, ColumnDeclaration? column) =>
        column?.Kind != ColumnKind.Number ? throw scale.Fault("Only a number can be scaled.")
        : decimal.TryParse(scale.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var factor)
            && Math.Abs(factor) is > 0 and <= 1e9m
            ? factor
        : throw scale.Fault("A scale is a number such as -1 or 0.001.");

    private static SumRule Sum(YamlValue sum, TableDeclaration? table) =>
        table is { IsTimed: true } && table.Values.All(column => column.Kind == ColumnKind.Number)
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
