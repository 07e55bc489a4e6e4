using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>
/// Finds the result that a sheet holds. A result's columns are known only once it is computed, which takes a period,
/// and the sheet's dates may have to give that. So a first reading goes by keys, and by the names that have a meaning.
/// </summary>
internal sealed partial class ResultChooser
{
    private static readonly string[] TimeNames =
        ["interval_end", "trade_date", "hour_ending", "interval", "published", .. Mapping.RuleOnlyTargets];

    private readonly TheirSheet sheet;
    private readonly AreaNames areas;
    private readonly SqlMetric? named;

    // Those with the most keys first.
    private readonly List<List<(SqlMetric Result, Layout Layout)>> likely;

    /// <param name="result">The result's name, if the user gave it.</param>
    public ResultChooser(TheirSheet sheet, string? result, AreaNames areas)
    {
        (this.sheet, this.areas) = (sheet, areas);
        named = (result ?? sheet.Mapping.Result) is { } name ? ResultNames.Find(name) : null;
        var names = sheet.Head.SelectMany(row => row.Cells).Concat(sheet.Mapping.Targets)
            .Select(cell => NoLetters().Replace(cell.ToLowerInvariant(), "_").Trim('_'))
                .Except(["start", "end"]).ToList();
        likely =
        [
            .. Bind(named is null ? MetricCatalog.BuiltIn.Results.Where(one => one.IsPublic) : [named], one => Declare(
                    one, [], names.Where(column => ColumnMeaning.Of(one, column).Text is not "")
                        .Union(sheet.Mapping.Targets).Select(column => (column, "DECIMAL"))))
                .Where(bound => bound.Layout.Match.MissingKeys is [] && (named is not null || HasValues(bound.Layout)))
                .GroupBy(bound => bound.Result.Keys.Count).OrderByDescending(alike => alike.Key)
                .Select(alike => alike.ToList()),
        ];
    }

    /// <summary>The trade dates that its rows name.</summary>
    public IEnumerable<Period> Days => likely.Take(1).SelectMany(alike => alike)
        .DistinctBy(bound => (bound.Layout.Table.Minutes, bound.Layout.Table.KeyList))
        .SelectMany(bound => new SheetValues(sheet, bound.Result, bound.Layout, areas).Days);

    /// <summary>The sheet's values, or null if it fits no result.</summary>
    public SheetValues? Read(MetricSession session)
    {
        var readings = likely
            .Select(alike => Best(Bind(alike.Select(bound => bound.Result), result => Declare(result, session))))
            .FirstOrDefault(best => best.Count > 0)
            ?.Select(bound => new SheetValues(sheet, bound.Result, bound.Layout, areas))
            .OrderBy(reading => reading.Faults.Count).ToList();
        return readings switch
        {
            [{ Faults: [_, ..] faults } best, ..] => throw new InputException(
                Wording.Listing($"{sheet.Place} cannot be compared with {best.Result.ResultName}:", faults)),
            [_, { Faults: [] }, ..] => throw new InputException(Wording.Listing(
                $"{sheet.Place} fits several results. Say which it is:",
                [.. readings.Where(reading => reading.Faults is []).Select(reading => Choice(reading.Layout.Table))])),
            _ => readings?[0],
        };
    }

    public string WhyNone(MetricSession session)
    {
        if (sheet.Head.MaxBy(row => row.Cells.Count(cell => cell is not "")) is not { } header)
        {
            return $"{sheet.Place}: {sheet.Sheet.WhyNoRows ?? "It has no rows."}";
        }

        var layout = named is null ? null : sheet.Bind(Declare(named, session));
        var lack = layout switch
        {
            null => "has the keys and a column of no result. Give --result to learn what it lacks",
            { Match.MissingKeys: [_, ..] keys } => $"lacks {Wording.List(keys)}, which {layout.Table.Name} needs",
            _ => $"has no column of {layout.Table.Name}: "
                + string.Join(", ", layout.Table.Values.Select(one => one.Name)),
        };
        return $"{sheet.Place} {lack}. {MappingAdvice.Header(header)} "
            + $"A mapping in {sheet.Mapping.Name} beside it can rename columns.";
    }

    private static bool HasValues(Layout layout) => layout.Match is { MissingKeys: [], ValueCount: > 0 };

    // Taking five minutes for fifteen would move every row, so one column more, such as a price, does not settle that.
    private static List<(SqlMetric Result, Layout Layout)> Best(List<(SqlMetric Result, Layout Layout)> bound)
    {
        var fitting = bound.FindAll(one => HasValues(one.Layout));
        var best = fitting.Select(one => one.Layout).MaxBy(layout => layout.Match.ColumnCount);
        return fitting.FindAll(one => one.Layout.Match.ColumnCount
            >= best!.Match.ColumnCount - (one.Layout.Table.Minutes == best.Table.Minutes ? 0 : 1));
    }

    private static string Choice(TableDeclaration table) =>
        $"--result={table.Name}{(table.Minutes is { } minutes ? $"  if each row lasts {minutes} minutes" : "")}";

    private static TableDeclaration Declare(SqlMetric result, MetricSession session)
    {
        var columns = session.Query($"select column_name, column_type from (describe {result.Name})").Rows
            .Select(row => (Name: (string)row[0]!, Type: (string)row[1]!)).ToList();
        var codes = result.Keys.Where(key => Coded(key) is not null).ToDictionary(key => key, key =>
            session.Query($"select distinct {key} from {result.Name} order by all").Rows.Select(row => $"{row[0]}"));
        return Declare(result, codes, columns);
    }

    /// <param name="codes">For a key, the values that it has beyond those of the input tables.</param>
    private static TableDeclaration Declare(
        SqlMetric result,
        Dictionary<string, IEnumerable<string>> codes,
        IEnumerable<(string Name, string Type)> columns)
    {
        int? minutes = !result.Keys.Contains("interval_start") ? null
            : result.Name switch { "assistance_intervals" => 5, "balancing_test" => 60, _ => 15 };
        var keys = result.Keys.Select(key => Coded(key) is { } coded
            ? coded with { Codes = [.. coded.Codes.Union(codes.GetValueOrDefault(key, []))] }
            : new ColumnDeclaration(key, KindOfKey(key), "") { IsKey = true });
        var values = columns.Where(column => !result.Keys.Contains(column.Name)
                && (minutes is null || !TimeNames.Contains(column.Name)))
            .Select(column => new ColumnDeclaration(column.Name, KindOfType(column.Type), ""));
        return new TableDeclaration(result.ResultName, "", minutes, [.. keys, .. values]);
    }

    private static ColumnDeclaration? Coded(string key) =>
        InputTables.Find("rse_tests")!.Keys.Concat(InputTables.Find("markets")!.Keys)
            .FirstOrDefault(column => column.Kind == ColumnKind.Code && column.Name == key);

    private static ColumnKind KindOfKey(string key) => key switch
    {
        "area" => ColumnKind.Area,
        "trade_date" => ColumnKind.Date,
        "hour_ending" or "interval_of_hour" or "percent" or "conformance_percent" => ColumnKind.WholeNumber,
        _ => key.EndsWith("_start", StringComparison.Ordinal) ? ColumnKind.Instant : ColumnKind.Text,
    };

    private static ColumnKind KindOfType(string type) => type switch
    {
        "VARCHAR" => ColumnKind.Text,
        "BOOLEAN" => ColumnKind.Flag,
        "DATE" => ColumnKind.Date,
        "TIMESTAMP" => ColumnKind.Instant,
        _ => ColumnKind.Number,
    };

    // A mapping that names another result's column rules this one out. If it rules out all, the fault is its own.
    private List<(SqlMetric Result, Layout Layout)> Bind(
        IEnumerable<SqlMetric> results, Func<SqlMetric, TableDeclaration> declare)
    {
        List<(SqlMetric, Layout)> bound = [];
        InputException? first = null;
        foreach (var result in results)
        {
            var table = declare(result);
            try
            {
                bound.AddRange(sheet.Bind(table) is { } layout ? [(result, layout)] : []);
            }
            catch (InputException fault)
            {
                first ??= fault;
            }
        }

        return bound.Count == 0 && first is not null ? throw first : bound;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NoLetters();
}
