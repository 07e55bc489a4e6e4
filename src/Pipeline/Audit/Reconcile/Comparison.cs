using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>One line of <c>reconciliation.csv</c>.</summary>
internal sealed record ComparedValue(
    string Result, string Key, string Column, object? Theirs, object? Ours, string Verdict)
{
    public const string Agrees = "agrees", Differs = "differs", Unknown = "unknown";
    public const string OnlyTheirs = "only theirs", OnlyOurs = "only ours";

    public static IReadOnlyList<string> Verdicts { get; } = [Agrees, Differs, OnlyTheirs, OnlyOurs, Unknown];

    public bool IsDisputed => Verdict is not (Agrees or Unknown);

    public object?[] Cells => [Result, Key, Column, Theirs, Ours, (Theirs as decimal?) - (Ours as decimal?), Verdict];
}

/// <summary>Sets someone else's values of one result beside ours.</summary>
internal sealed class Comparison
{
    private const string Cost = "cost", Statement = "assistance_intervals";

    /// <summary>The results in which a tested area has no row where nothing happened.</summary>
    private static readonly string[] ListsOfEvents =
    [
        "assistance", "assistance_by_month", Statement, "assistance_what_if", "excluded_failures",
        "exclusions_by_month", "failure_avoidance", "failure_episodes", "failures_by_day", "import_limits",
    ];

    private readonly decimal tolerance;
    private readonly ResultTable ours;
    private readonly Dictionary<string, int> rows = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> knownAreas;
    private readonly Lazy<HashSet<string>> tested;
    private readonly List<TheirValue> cells;

    public Comparison(MetricSession session, SqlMetric result, List<TheirValue> cells, decimal tolerance)
    {
        (Result, this.cells, this.tolerance) = (result, cells, tolerance);
        Lacks = session.Needs.Unmet(result.Name);
        ours = session.Read(result);
        for (var row = 0; Lacks.Count == 0 && row < ours.Rows.Count; row++)
        {
            rows[TheirValue.Spell(KeyOf(row))] = row;
        }

        var areas = session.Query("select area from area_directory union select area from weim_areas").Rows;
        knownAreas = new(["all", .. areas.Select(row => (string)row[0]!)], StringComparer.OrdinalIgnoreCase);
        tested = new(() => Lacks.Count == 0 && ListsOfEvents.Contains(result.Name) ? Tested(session) : []);
        if (cells.GroupBy(cell => (TheirValue.Spell(cell.Key).ToUpperInvariant(), cell.Column))
            .Select(same => same.Where(cell => cell.Value is not null).ToList())
            .FirstOrDefault(same => same.Count > 1) is [var first, var second, ..])
        {
            throw new InputException(
                $"{first.Place} and {second.Place} both give {first.Column} for "
                + $"{Wording.Quote(TheirValue.Spell(first.Key))}. {result.ResultName} has one row for each "
                + $"{Wording.List(result.Keys)}.");
        }
    }

    public SqlMetric Result { get; }

    /// <summary>The data that the result needs, and the period does not have.</summary>
    public IReadOnlyList<string> Lacks { get; }

    public IEnumerable<TheirValue> Theirs => cells.Where(cell => cell.Value is not null);

    public IEnumerable<ComparedValue> Values => Theirs.Select(Judge).Concat(CostsLeftOut())
        .OrderBy(value => value.Key, StringComparer.Ordinal).ThenBy(value => ours.IndexOf(value.Column));

    public ComparedValue Judge(TheirValue value)
    {
        var key = TheirValue.Spell(value.Key);
        ComparedValue Is(string verdict, object? our = null) =>
            new(Result.ResultName, key, value.Column, value.Value, our, verdict);
        if (rows.TryGetValue(key, out var row))
        {
            key = TheirValue.Spell(KeyOf(row));
            return Our(row, value.Column) is { } our
                ? Is(value.Agrees(our, tolerance) ? ComparedValue.Agrees : ComparedValue.Differs, our)
                : Is(NeverFailed(row) && value.Value is not 0m ? ComparedValue.OnlyTheirs : ComparedValue.Unknown);
        }

        // A misspelt area must not pass as one that the data happens to lack.
        if (AreaOf(value.Key) is { } area && !knownAreas.Contains(area))
        {
            return Is(ComparedValue.OnlyTheirs);
        }

        var test = Result.Keys.Zip(value.Key).Where(part => TestColumn(part.First) is not null).Select(part =>
            part.Second is DateTime start ? start.AddMinutes(-(start.Minute % 15)) : part.Second);
        return !tested.Value.Contains(TheirValue.Spell(test)) ? Is(ComparedValue.Unknown)
            : value.Column == Cost && value.Agrees(0m, tolerance) ? Is(ComparedValue.Agrees, 0m)
            : Is(ComparedValue.OnlyTheirs);
    }

    private static string? TestColumn(string key) => key switch
    {
        "area" or "test" or "direction" or "trade_date" or "interval_start" => key,
        "episode_start" => "interval_start",
        "month" => "strftime(trade_date, '%Y-%m')",
        _ => null,
    };

    private object? Our(int row, string column) =>
        ours.IndexOf(column) is >= 0 and var at ? ours.Cell(row, at).Value : null;

    private object?[] KeyOf(int row) => [.. Result.Keys.Select(key => Our(row, key))];

    /// <summary>Whether a mean over failures is empty because there were none, and not for want of data.</summary>
    private bool NeverFailed(int row) => Result.Name switch
    {
        "failure_rates" => Our(row, "failures") is 0m
            && Our(row, "intervals") as decimal? >= 0.99m * (Our(row, "expected_intervals") as decimal?),
        "assistance" => Our(row, "failure_intervals") is 0m && Our(row, "untested_intervals") is 0m,
        _ => false,
    };

    private string? AreaOf(IEnumerable<object?> key) =>
        Result.Keys.Zip(key).FirstOrDefault(part => part.First == "area").Second as string;

    /// <summary>The keys for which the tests are known, so that having no row means that nothing happened.</summary>
    private HashSet<string> Tested(MetricSession session)
    {
        var direction = Result.Keys.Contains("direction") ? "true" : "direction = 'up'";
        var known = Result.Name == Statement ? "intervals where cost = 0" : $"""
            test_outcomes join calendar using (interval_start)
            where is_final(run) and in_period(interval_start) and {direction}
            """;
        var columns = string.Join(", ", Result.Keys.Select(TestColumn).OfType<string>());
        return [.. session.Query($"select distinct {columns} from {known}").Rows.Select(TheirValue.Spell)];
    }

    /// <summary>Our costs in a statement's areas, from its first date to its last, for which it has no line.</summary>
    private IEnumerable<ComparedValue> CostsLeftOut()
    {
        var lines = cells.FindAll(cell => cell.Column == Cost);
        var days = lines.Select(line => TheirValue.DaysOf(Result, line.Key)).OfType<Period>().ToList();
        if (days.Count == 0 || lines.TrueForAll(line => line.Value is null))
        {
            return [];
        }

        var span = new Period(days.Min(one => one.FirstDay), days.Max(one => one.LastDay));
        var listed = lines.Select(line => TheirValue.Spell(line.Key)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var areas = lines.Select(line => AreaOf(line.Key)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
            from row in rows
            let cost = Our(row.Value, Cost) as decimal?
            where cost >= 0.005m && cost > tolerance && !listed.Contains(row.Key)
            let key = KeyOf(row.Value)
            where areas.Contains(AreaOf(key)) && span.Contains(TheirValue.DaysOf(Result, key)!.FirstDay)
            select new ComparedValue(Result.ResultName, row.Key, Cost, null, cost, ComparedValue.OnlyOurs);
    }
}
