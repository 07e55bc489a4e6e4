using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace RseReports.Pipeline.Publishing.Site;

/// <summary>One result of every issue as one table, in which no day or month is counted twice.</summary>
internal sealed class SiteData
{
    private static readonly OrderedDictionary<string, string> Results = new()
    {
        ["failure-rates"] = "How often each area failed each test, by month.",
        ["failures-by-day"] = "How often each area failed each test, by day.",
        ["failure-episodes"] = "Each unbroken run of failed intervals.",
        ["failure-bridge"] = "Failed tests as reported, as excluded and as counted.",
        ["excluded-failures"] = "Each failed test that was excluded, with the reason.",
        ["failure-concurrence"] = "Intervals that failed one test or both.",
        ["advisory-runs"] = "Whether the advisory run warned of the final result.",
        ["import-limits"] = "The import limits that failures set.",
        ["assistance"] = "The imports that assistance energy transfers added, and their estimated cost.",
        ["assistance-by-month"] = "The imports that assistance added, and their estimated cost, by month.",
        ["conformance"] = "Operators' adjustments to the load forecast.",
        ["conformance-by-month"] = "Operators' adjustments to the load forecast, by month.",
        ["transfers-by-month"] = "Net transfers into each area, by month.",
        ["uncertainty-coverage"] = "How much of the forecast error each method of uncertainty covered.",
    };

    private readonly string? dateKey;

    private SiteData(SqlMetric result, IReadOnlyList<SiteEdition> editions)
    {
        Result = result;
        dateKey = result.Keys.FirstOrDefault(key => TypeOf(key) is "yearmonth" or "date" or "datetime");
        var issues = editions.Select(edition => (edition.Manifest, Rows: edition.Contents.Rows(result.ResultName)!))
            .Where(issue => issue.Rows is not null).ToList();
        var header = editions.Reverse().SelectMany(edition => edition.Contents.Columns(result.ResultName));
        Columns = ["issue", "edition", .. result.Keys.Union(header)];
        Rows =
        [
            .. Chosen(issues).Select(chosen => Array.ConvertAll(Columns, column => column switch
                {
                    "issue" => chosen.Issue.Period.Name,
                    "edition" => $"{chosen.Issue.Edition}",
                    _ => chosen.Row.GetValueOrDefault(column, ""),
                })),
        ];
    }

    public static IReadOnlySet<string> Files { get; } = Results.Keys.Select(ReportContents.PathOf).ToHashSet();

    public SqlMetric Result { get; }

    public string[] Columns { get; }

    public List<string[]> Rows { get; }

    public string About => Results[Result.ResultName];

    public string Address => $"data/{Result.ResultName}.csv";

    public IReadOnlyList<string> PrimaryKey => dateKey is null ? ["issue", .. Result.Keys] : Result.Keys;

    /// <summary>Which issue each row comes from.</summary>
    public string Rule => dateKey switch
    {
        null => "A row sums up one issue's period. A quarter is here only if no month of it is.",
        "month" => "Each area's month comes from the latest issue that covers it.",
        _ => "Each month's rows come from the latest issue whose period holds that month.",
    };

    /// <param name="editions">The current edition of each issue.</param>
    public static List<SiteData> Of(IReadOnlyList<SiteEdition> editions) =>
    [
        .. Results.Keys
            .Where(name => editions.Any(edition => edition.Manifest.Outputs.ContainsKey(ReportContents.PathOf(name))))
            .Select(name => new SiteData(MetricCatalog.BuiltIn.Result(name)!, editions)),
    ];

    /// <summary>A column's type in a Table Schema.</summary>
    public string TypeOf(string column) => column switch
    {
        "edition" => "integer",
        "month" => "yearmonth",
        "trade_date" => "date",
        _ when column.EndsWith("_start") => "datetime",
        _ when column.StartsWith("is_") => "boolean",
        _ => ColumnMeaning.Of(Result, column).Unit switch { "" => "string", "count" => "integer", _ => "number" },
    };

    public byte[] Csv() => ResultCsv.Join(
        string.Join(',', Columns.Select(ResultCsv.Quote)),
        Rows.Select(row => row.Select(cell => ResultFile.Number(cell) is null ? ResultCsv.Quote(cell) : cell)));

    private static IEnumerable<string> Months(Period period) => period.Days.Select(day => $"{day:yyyy-MM}").Distinct();

    private IEnumerable<(Manifest Issue, Row Row)> Chosen(List<(Manifest Manifest, List<Row> Rows)> issues)
    {
        // Of a month and a quarter that came out together, only the quarter has whole episodes across its months.
        var first = dateKey is "month" or null ? ReportKind.Monthly.Name : ReportKind.Quarterly.Name;
        HashSet<string> taken = [];
        List<(Manifest Issue, Row Row)> chosen = [];
        foreach (var (issue, rows) in issues.OrderByDescending(issue => (
            dateKey is null && issue.Manifest.Report == first, issue.Manifest.Settings.Date,
            issue.Manifest.Period.LastDay, issue.Manifest.Edition, issue.Manifest.Report == first)))
        {
            var months = Months(issue.Period).ToList();
            var own = rows.FindAll(row => dateKey is null ? !taken.Overlaps(months) : !taken.Contains(Part(row)));
            chosen.AddRange(own.Select(row => (issue, row)));
            taken.UnionWith(dateKey == "month" ? own.Select(Part) : months);
        }

        return chosen.OrderBy(row => dateKey is null ? row.Issue.Period.LastDay : default)
            .ThenBy(row => string.Join('\0', Result.Keys.Select(row.Row.GetValueOrDefault)), StringComparer.Ordinal);
    }

    /// <summary>What one issue supplies as a whole: an area's month, or a month.</summary>
    private string Part(Row row) => dateKey switch
    {
        "month" => $"{row["area"]} {row["month"]}",
        "trade_date" => row[dateKey][.."2025-01".Length],
        _ => $"{ResultFile.TradeDate(row[dateKey!]):yyyy-MM}",
    };
}
