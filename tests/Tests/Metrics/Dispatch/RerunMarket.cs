using System.Text;
using RseReports.Pipeline.Engine;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Dispatch;

/// <summary>
/// Literal rows for the reruns. Area A is the focus, and the hour starts at 17:00 Pacific on July 1, 2025.
/// </summary>
internal static class RerunMarket
{
    public const string Hour = "2025-07-02 00:00";
    private const string Changes =
        "transfer_change_mw, generation_change_mw, import_change_mw, export_reduction_mw, relaxation_change_mw";

    /// <summary>
    /// The case of docs/reruns.md: A has 300 MW at $50 and B 300 MW at $20, each has a load of 100, and the tie
    /// carries 150. A's conformance is 100.
    /// </summary>
    public static TestMarket TwoGenerators(string market, int loadMw = 100)
    {
        var data = new TestMarket("2025-07-01..2025-07-01");
        data.Settings = data.Settings with { Area = "A" };
        return data
            .With("resources", "resource, area, kind, fuel \n GA, A, generator, Gas \n GB, B, generator, hydro")
            .With("offers",
                $"resource, interval_start, segment, mw, price \n GA, {Hour}, 1, 300, 50 \n GB, {Hour}, 1, 300, 20")
            .With("ties", "from_area, to_area, limit_mw \n A, B, 150 \n B, A, 150")
            .Each("forecasts", "area, source, load_mw", $"A, {market}, {loadMw}", $"B, {market}, 100")
            .Each("markets", "area, market, conformance_mw", $"A, {market}, 100");
    }

    /// <summary>
    /// Two hours of <see cref="TwoGenerators"/> in both markets, with the inputs of the second hour's tests, as in
    /// docs/reruns.md. An hourly import at $40 clears only with conformance: 10 MW and then 30. So FMM ends the first
    /// hour with a transfer of 150 and GA at 40, and without conformance or that import with 100 and 0. GA ramps 90 MW
    /// an interval, up to 300. The capacity requirement is 70, and the flexibility one 80 with a tolerance of 1.
    /// A has opted in to assistance, so that its failures limit no transfer.
    /// </summary>
    public static TestMarket TestedHour() => TwoGenerators("HASP")
        .Each("forecasts", "area, source, load_mw", "A, FMM, 100", "B, FMM, 100")
        .Each("markets", "area, market, conformance_mw", "A, FMM, 100")
        .Edit("update resources set ramp_mw_per_min = 6 where area = 'A'")
        .With("resources", "resource, area, kind, hourly \n I, A, import, true")
        .With("offers", $"resource, interval_start, segment, mw, price \n I, {Hour}, 1, 10, 40")
        .Each("resource_states", "resource, schedule_mw", "I, 10")
        .With("assistance_optins", "area, start_date \n A, 2025-07-01")
        .Repeat("1 hour", "offers", "forecasts", "markets", "resource_states")
        .With("rse_inputs", $"""
            area, interval_start, bid_range_up_mw, ramp_up_mw
            A, {At(60)}, 80, 89
            A, {At(75)}, 100, 89
            A, {At(90)}, 60, 69
            A, {At(105)}, 200, 69
            """)
        .Edit($"""
            update offers set mw = 30 where resource = 'I' and interval_start = '{At(60)}';
            update resource_states set schedule_mw = 30 where interval_start >= '{At(60)}';
            update rse_inputs set load_mw = 100, base_generation_mw = 0, base_import_mw = 30, base_export_mw = 0,
              load_change_mw = 0, undersupply_mw = 0, bid_range_down_mw = 500, ramp_down_mw = 500,
              uncertainty_up_mw = 100, diversity_up_mw = 20, credit_up_mw = 0, import_capability_mw = 500,
              uncertainty_down_mw = 100, diversity_down_mw = 20, credit_down_mw = 45, export_capability_mw = 500
            """);

    /// <summary>Adds a copy of these tables' rows, so much later.</summary>
    public static TestMarket Repeat(this TestMarket data, string later, params string[] tables) =>
        data.Edit(string.Concat(tables.Select(table => $"insert into {table} "
            + $"select * replace (interval_start + interval '{later}' as interval_start) from {table};")));

    /// <summary>Adds the rows for each fifteen minutes of the hour.</summary>
    public static TestMarket Each(this TestMarket data, string table, string columns, params string[] rows) =>
        data.With(table, $"interval_start, {columns}\n" + string.Concat(
            Enumerable.Range(0, 4).SelectMany(_ => rows, (quarter, row) => $"{At(15 * quarter)}, {row}\n")));

    public static TestMarket Edit(this TestMarket data, string sql)
    {
        data.Database.Execute(sql);
        return data;
    }

    /// <summary>For several queries of unchanged data, so that the cases are solved once.</summary>
    public static string[] Rows(this MetricSession session, string sql) =>
        Encoding.UTF8.GetString(ResultCsv.Write(session.Query(sql))).Split('\n')[1..^1];

    public static string At(int minutes) => $"{DateTime.Parse(Hour).AddMinutes(minutes):s}";

    public static string[] Effects(this TestMarket data) =>
        data.Rows($"select {Changes} from conformance_counterfactual order by interval_start");
}
