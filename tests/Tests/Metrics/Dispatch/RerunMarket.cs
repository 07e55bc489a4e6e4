using System.Text;
using RseReports.Pipeline.Results;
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
