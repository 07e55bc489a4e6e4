using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Explain;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;
using Xunit.Abstractions;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class LineageTests(TracedMarket market, ITestOutputHelper output) : IClassFixture<TracedMarket>
{
    private const int MostTries = 12;

    /// <summary>RSE_LINEAGE_CASES asks for a longer search.</summary>
    private static readonly int CasesPerTable =
        int.Parse(Environment.GetEnvironmentVariable("RSE_LINEAGE_CASES") ?? "1");

    /// <summary>The first case for tables in which most changes move nothing. Each try takes seconds.</summary>
    private static readonly Change[] FirstCases =
    [
        new("assistance_optins", "area = 'KEWI'", "end_date", "'2025-03-25'"),
        new("exclusions", "area = 'MALO'", "end", "'2025-03-27 02:00'"),
        new("intertie_schedules", "area = 'MALO' and interval_start = '2025-03-27 00:00'", "scheduled_mw", "null"),
        new("resources", "resource = 'KEWI_SOLAR'", "hourly", "true"),
        new("ties", "from_area = 'MALO' and to_area = 'SOMA' and interval_start is null", "limit_mw", "0"),
    ];

    /// <summary>Every input table that a metric reads.</summary>
    public static TheoryData<string> Tables =>
    [
        .. InputTables.All.Select(table => table.Name)
            .Intersect(MetricCatalog.BuiltIn.All.SelectMany(metric => metric.Mentions)),
    ];

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_result_row_that_moves_lists_the_raw_row_that_was_changed(string name)
    {
        var table = InputTables.Find(name);
        var (moving, faults, random) = (0, new List<string>(), new Random(name.Sum(letter => letter)));
        for (var tried = 0; tried < CasesPerTable || (moving == 0 && tried < MostTries); tried++)
        {
            var change = Array.Find(FirstCases, first => tried == 0 && first.Table == name) ?? Draw(table, random);
            var (moved, unlisted) = Try(change, MetricNotes.Of);
            output.WriteLine($"{change}: {moved} rows moved");
            moving += moved > 0 ? 1 : 0;
            faults.AddRange(unlisted.Select(row => $"{row} moved, but does not list {change}."));
        }

        Assert.True(moving > 0, $"No change to {name} moved a result, so nothing was tested.");
        Assert.True(faults.Count == 0, $"{string.Join('\n', faults)}\nSay under 'reads', in the .yaml file beside the "
            + "query that looks at other rows, which ones (see docs/architecture.md).");
    }

    [Fact]
    public void The_check_finds_a_lineage_that_forgets_the_last_transfer()
    {
        const string lastPassed = "area = 'KEWI' and market = 'FMM' and interval_start = '2025-03-27 01:00'";
        var change = new Change("markets", lastPassed, "transfer_mw", "9000");

        var (_, unlisted) = Try(change, name => name == "failure_transfers"
            ? new MetricNotes { Reads = { ["markets"] = "where market = 'FMM'" } }
            : MetricNotes.Of(name));

        Assert.Contains("assistance_intervals KEWI,2025-03-27T01:15:00Z", unlisted);
    }

    [Theory]
    [InlineData("failures_by_hour", "KEWI,19,capacity,up", "rse_tests 4")]
    [InlineData("failure_rates", "KEWI,2025-03,capacity,down", "areas 1, rse_tests 104")]
    [InlineData("conformance_profile", "KEWI,RTD,5", "forecasts 12, markets 12")]
    [InlineData("market_delta_profile", "SOMA,demand,FMM-RTD,5", "forecasts 16, markets 16")]
    [InlineData("data_completeness", "markets,FMM,KEWI", "areas 1, markets 96")]

    // The carry reaches back over 01:05 and 01:00 to the feasible 00:55.
    [InlineData("limiter", "KEWI,RTD,2025-03-27T01:10:00Z", "markets 4")]

    // The failed test at 01:15 and 01:30; FMM from 01:00 to 01:30, and the one RTD interval.
    [InlineData("assistance_intervals", "KEWI,2025-03-27T01:35:00Z", "assistance_optins 1, markets 4, rse_tests 2")]
    [InlineData("event_tests", "SOMA,2025-03-26T20:00:00Z", "rse_inputs 1")]
    public void A_row_lists_no_more_than_it_rests_on(string result, string key, string expected)
    {
        var session = market.Session();
        var row = ResultRow.Find(session, ResultRow.ResultNamed(session, result), key);

        var trace = Trace.Of(new Lineage(session), row);

        Assert.Equal(expected, string.Join(", ", trace.Counts
            .Where(table => InputTables.Find(table.Key) is not null)
            .Select(table => $"{table.Key} {table.Value}")
            .Order()));
    }

    [Theory]
    [InlineData("all,all", "true")]
    [InlineData("KEWI,RTD", "area = 'KEWI' and market = 'RTD'")]
    public void A_total_row_lists_the_rows_of_every_area(string key, string rows)
    {
        var session = market.Session();
        var row = ResultRow.Find(session, ResultRow.ResultNamed(session, "limiter_summary"), key);

        var trace = Trace.Of(new Lineage(session), row);

        Assert.Equal(session.Query($"from limiter where {rows}").Rows.Count, trace.Counts["limiter"]);
    }

    [Fact]
    public void Only_totals_ranks_and_reruns_list_another_areas_test()
    {
        var session = market.Session();
        var listing = new Listing(new Lineage(session), "rse_tests", "area = 'KEWI'");

        var others = session.SupportedResults
            .Where(result => result.Keys.Contains("area") && result.Name != "area_ranks"
                && !session.Upstream(result).Any(step => step.Name == "rerun_areas"))
            .Where(result => listing.Keys(result).Any(key => !key.Contains("KEWI") && !key.StartsWith("all")));

        Assert.Empty(others.Select(result => result.Name));
        Assert.NotEmpty(listing.Keys(ResultRow.ResultNamed(session, "failure_rates")));
    }

    private void Apply(Change change) => market.Set(change.Table, change.Row, change.Column, change.Value);

    /// <summary>Most changes are in the hours with failures and offers, where the most can move.</summary>
    private Change Draw(TableDeclaration table, Random random)
    {
        var pool = table.IsTimed && random.Next(4) > 0 ? TracedMarket.BusyHours : "true";
        var rows = market.Session().Query($"from {table.Name} where {pool} order by all");
        Assert.True(rows.Rows.Count > 0, $"TracedMarket needs a row of {table.Name} where {pool}.");
        var row = rows.Rows[random.Next(rows.Rows.Count)];
        var column = random.GetItems([.. table.Values], 1)[0];
        var was = row[rows.IndexOf(column.Name)];
        string[] values = column.Kind switch
        {
            ColumnKind.Number => [$"{(was as decimal? ?? 0) + 700}", $"{(was as decimal? ?? 0) - 90}", "0", "null"],
            ColumnKind.Flag => [$"{was is not true}", $"{was is not true}", "null"],
            ColumnKind.Date => ["'2025-03-25'", "'2025-03-27'"],
            ColumnKind.WholeNumber => ["0", "1", "3"],
            ColumnKind.Instant => ["'2025-03-27 00:30'", "'2025-03-27 02:30'"],
            ColumnKind.Code => [.. column.Codes.Select(SqlText.Literal)],
            _ => ["'KEWI'", "'SOMA'"],
        };
        var keys = table.Keys.Select(key => $"{key.Name} is not distinct from {Literal(row[rows.IndexOf(key.Name)])}");
        return new Change(table.Name, string.Join(" and ", keys), column.Name, random.GetItems(values, 1)[0]);
    }

    /// <summary>Tries a change. Gives a row of each result that moved without listing the raw row.</summary>
    private (int Moved, List<string> Unlisted) Try(Change change, Func<string, MetricNotes> notes)
    {
        var session = market.Session();
        var results = session.Catalog.Results
            .Where(result => session.Upstream(result).Any(step => step.Mentions.Contains(change.Table)))
            .ToList();
        var was = market.Database.Query(
            $"select {SqlText.Identifier(change.Column)}::varchar from {change.Table} where {change.Row}",
            row => row.IsDBNull(0) ? null : row.GetString(0)).Single();
        var before = results.ToDictionary(result => result, result => Rows(result, market.Unchanged(session, result)));
        Dictionary<SqlMetric, HashSet<string>> moved;
        int count;
        Apply(change);
        try
        {
            session = market.Session();
            moved = results.ToDictionary(
                result => result, result => Moved(before[result], Rows(result, session.Query($"from {result.Name}"))));
            count = moved.Values.Sum(keys => keys.Count);
            StrikeListed(moved, new Listing(new Lineage(session, notes), change.Table, change.Row));
        }
        finally
        {
            Apply(change with { Value = SqlText.Literal(was) });
        }

        // A row may have listed it only before the change.
        StrikeListed(moved, new Listing(new Lineage(market.Session(), notes), change.Table, change.Row));
        var unlisted = moved.Where(rows => rows.Value.Count > 0).Select(rows => $"{rows.Key.Name} {rows.Value.Min()}");
        return (count, [.. unlisted]);
    }

    private static void StrikeListed(Dictionary<SqlMetric, HashSet<string>> moved, Listing listing)
    {
        var isConfirmed = false;
        foreach (var (result, keys) in moved.Where(rows => rows.Value.Count > 0))
        {
            var listed = listing.Keys(result).Where(keys.Remove).ToList();
            if (!isConfirmed && listed.Count > 0)
            {
                listing.ConfirmBackwards(result, listed[0]);
                isConfirmed = true;
            }
        }
    }

    private static Dictionary<string, object[]> Rows(SqlMetric result, ResultTable table) =>
        table.Rows.ToDictionary(row => KeyOf(result, row));

    private static HashSet<string> Moved(Dictionary<string, object[]> before, Dictionary<string, object[]> after) =>
    [
        .. before.Keys.Union(after.Keys).Where(key =>
            !(before.TryGetValue(key, out var old) && after.TryGetValue(key, out var now) && old.SequenceEqual(now))),
    ];

    private static string KeyOf(SqlMetric result, object[] row) =>
        string.Join(',', row.Take(result.Keys.Count).Select(ResultCsv.Format));

    private static string Literal(object cell) => SqlText.Literal(cell is null ? null : ResultCsv.Format(cell));

    private sealed record Change(string Table, string Row, string Column, string Value)
    {
        public override string ToString() =>
            $"{Table}.{Column} = {Value} where {Row.Replace("is not distinct from", "=")}";
    }

    /// <summary>
    /// The rows that list some raw rows. Following Explain's own links the other way finds them all in one pass.
    /// </summary>
    private sealed class Listing(Lineage lineage, string input, string rawRows)
    {
        private readonly Dictionary<string, bool> hasRows = [];

        public List<string> Keys(SqlMetric result) => Mark(result.Name)
            ? [.. lineage.Session.Query($"from listing_{result.Name} order by all").Rows
                .Select(row => KeyOf(result, row))]
            : [];

        public void ConfirmBackwards(SqlMetric result, string key)
        {
            Assert.Contains(input, Trace.Of(lineage, ResultRow.Find(lineage.Session, result, key)).Counts.Keys);
            Assert.NotEmpty(lineage.Session.Query($"from {Trace.RowsOf(input)} where {rawRows}").Rows);
        }

        private bool Mark(string table)
        {
            if (hasRows.TryGetValue(table, out var known))
            {
                return known;
            }

            List<string> queries = table == input ? [$"from {input} where {rawRows}"]
                : [.. lineage.Sources(table).Where(Mark).SelectMany(source => lineage.Links(table, source))
                    .Select(link => link.Reader.Matching(
                        link.ReaderColumns, link.Pairs(table, $"listing_{link.Source.Name}"), "this."))];
            if (queries.Count > 0)
            {
                lineage.Session.Keep($"listing_{table}", string.Join("\nunion\n", queries));
            }

            return hasRows[table] =
                queries.Count > 0 && lineage.Session.Query($"from listing_{table} limit 1").Rows.Count > 0;
        }
    }
}
