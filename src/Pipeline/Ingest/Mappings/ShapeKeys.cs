using System.Collections.Immutable;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Reads the keys of a mapping that supply what a file leaves out. They need no table.</summary>
internal static class ShapeKeys
{
    public static ImmutableDictionary<string, IReadOnlyList<string>> Constants(
        YamlValue constants, TableDeclaration? table, Dictionary<string, IReadOnlyList<ColumnRule>> rules)
    {
        var tables = table is null ? InputTables.All : [table];
        ImmutableDictionary<string, IReadOnlyList<string>> values = [];
        foreach (var (key, value) in constants.Entries)
        {
            var target = key.OneOf([.. tables.SelectMany(Mapping.Targets).Distinct()]);
            if (rules.ContainsKey(target))
            {
                throw key.Fault($"{target} has a rule under columns too, so this could have no effect. Remove one.");
            }

            if (value.Texts.Count == 0 || value.Texts.Any(text => text is ""))
            {
                throw key.Fault($"The value of {target} belongs here.");
            }

            if (tables.Select(one => one.Column(target)).OfType<ColumnDeclaration>().FirstOrDefault()
                is { Kind: ColumnKind.Code } column)
            {
                value.Items.ToList().ForEach(item => Guarded(item, text => Words.Name(text, column)));
            }

            values = values.SetItem(target, value.Texts);
        }

        return values.Values.Aggregate(1.0, (copies, list) => copies * list.Count) > Limits.Columns
            ? throw constants.Fault($"These lists repeat each row more than {Limits.Columns:N0} times, the limit.")
            : values;
    }

    public static string Across(
        YamlValue across, TableDeclaration? table, Dictionary<string, IReadOnlyList<ColumnRule>> rules)
    {
        var target = across.OneOf([.. (table is null ? InputTables.All : [table])
            .Where(one => one.Minutes is not null).SelectMany(one => one.Values).Select(one => one.Name).Distinct()]);
        var isRead = !rules.ContainsKey(target) || rules.Values.SelectMany(list => list)
            .SelectMany(rule => rule.From).Any(name => Words.Bare(name) == Words.Bare(target));
        return isRead && !rules.ContainsKey("hour_ending") && !rules.ContainsKey("interval_start") ? target
            : throw across.Fault(
                $"Rules under columns give the time or {target} from elsewhere, so the hours would be lost.");
    }

    public static (DateOnly First, DateOnly Last) ListedDays(YamlValue unlisted, TableDeclaration? table)
    {
        DateOnly Day(string key) => unlisted.Only("from", "to").Required(key) is var day
            && DateOnly.TryParseExact(day.Text, "yyyy-M-d", out var date)
            && date.Year is >= Limits.FirstYear and <= Limits.LastYear
            ? date
            : throw day.Fault($"{Wording.Quote(day.Text)} is no trade date. Write it like 2025-03-31.");
        return table is { Name: not ("rse_tests" or "markets") }
            ? throw unlisted.Fault("Only tests and the conformance of markets can be unlisted.")
            : Day("from") <= Day("to") ? (Day("from"), Day("to"))
            : throw unlisted.Fault("to is before from.");
    }

    private static void Guarded(YamlValue value, Func<string, string> read)
    {
        try
        {
            read(value.Text);
        }
        catch (FormatException fault)
        {
            throw value.Fault($"{Wording.Quote(value.Text)} {fault.Message}");
        }
    }
}
