using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

/// <summary>
/// One day of the synthetic market with a few days of history, in memory. Parts are blanked, so that every way of
/// working a value out is in use.
/// </summary>
public sealed class TracedMarket : IDisposable
{
    /// <summary>The hours with offers, in UTC.</summary>
    public const string BusyHours = "interval_start >= '2025-03-27 00:00' and interval_start < '2025-03-27 03:00'";

    private readonly TestMarket market = new TestMarket("2025-03-26")
        .WithMethod("minimum_sample_days", "2")
        .WithMethod("minimum_day_type_percent", "1");

    private readonly Dictionary<SqlMetric, ResultTable> unchanged = [];

    public TracedMarket()
    {
        using var place = SharedSetUp.SmallSample.Copy();
        var warehouse = place.Files["artifacts/warehouse.duckdb"];
        Database.Execute($"attach {SqlText.Literal(warehouse)} as sample (read_only)");
        foreach (var table in InputTables.All)
        {
            var rows = table.Name switch
            {
                "offers" => BusyHours,
                "resource_states" => "interval_start >= '2025-03-26 23:45' and interval_start < '2025-03-27 03:00'",
                "forecasts" => "interval_start between '2025-03-22 07:00' and '2025-03-27 08:00'",
                "intertie_schedules" => "interval_start between '2025-03-26' and '2025-03-27 08:00' "
                    + "or interval_start between '2025-01-14' and '2025-01-16'",
                _ => table.IsTimed ? "interval_start between '2025-03-26 05:00' and '2025-03-27 08:00'" : "true",
            };
            Database.Execute(
                $"insert into {table.Name} by name from sample.main.{table.Name} where {rows} order by all");
        }

        Database.Execute($"""
            detach sample;
            delete from assistance_optins;
            insert into assistance_optins values ('KEWI', '2025-03-01', null), ('MALO', '2025-03-26', '2025-03-26');
            delete from emergencies;
            insert into emergencies values ('SOMA', '2025-03-27 00:00', '2025-03-27 02:00', 'EEA 1');
            insert into exclusions (area, start, "end") values ('MALO', '2025-03-27 01:30', '2025-03-27 01:45');
            update rse_tests set failed = false, invalid = false, shortfall_mw = 0 where hour(interval_start) = 1;
            update rse_tests set failed = true, shortfall_mw = 50
              where test = 'capacity' and direction = 'up' and hour(interval_start) = 1 and minute(interval_start) > 0;
            update rse_tests set failed = null, shortfall_mw = null where area = 'MALO' and hour(interval_start) = 2;
            delete from rse_tests where area = 'SOMA' and hour(interval_start) = 0;
            update rse_inputs set bid_range_up_mw = null, ramp_up_mw = null where area = 'SOMA' and {BusyHours};
            update rse_inputs set intertie_up_mw = null, diversity_up_mw = null, undersupply_mw = null
              where hour(interval_start) in (0, 2);
            update markets set import_limit_mw = 100, base_transfer_mw = if(area = 'MALO', null, base_transfer_mw)
              where market = 'FMM' and interval_start = '2025-03-27 01:30';
            update markets set infeasibility_mw = minute(interval_start) + 5 where hour(interval_start) = 1;
            update forecasts set solar_mw = null where area = 'MALO';
            """);
        market.Settings = market.Settings with { Area = "SOMA", Days = [new DateOnly(2025, 3, 26)] };
    }

    internal Database Database => market.Database;

    internal MetricSession Session() => market.Session();

    /// <summary>A result's rows, read once. Ask only while no value is changed.</summary>
    internal ResultTable Unchanged(MetricSession session, SqlMetric result) =>
        unchanged.TryGetValue(result, out var rows) ? rows : unchanged[result] = session.Query($"from {result.Name}");

    /// <summary>Sets one value, given in SQL.</summary>
    internal void Set(string table, string row, string column, string value) =>
        Database.Execute($"update {table} set {SqlText.Identifier(column)} = {value} where {row}");

    public void Dispose() => market.Dispose();
}
