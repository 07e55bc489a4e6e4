using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>
/// Fills <c>forecasts</c> from SQL expressions over <c>day</c> (the trade date), <c>clock_hour</c>, <c>quarter</c> and
/// <c>step</c> (0 to 3 in the hour, 0 to 2 in the interval), and <c>noise(k)</c>, which is fixed for an interval.
/// </summary>
internal static class ForecastHistory
{
    public const string Varied = "1000 + 200 * noise(1), greatest(0, 300 * noise(2)), 200 + 150 * noise(3)";
    public const string VariedErrors =
        "20 * noise(4 + step), 0.2 * greatest(0, 300 * noise(2)) * noise(7 + step), 30 * noise(10 + step)";

    /// <param name="levels">Load, solar and wind.</param>
    /// <param name="errors">What RTD adds to each.</param>
    public static TestMarket WithHistory(
        this TestMarket market, string days, string errors, string levels = "1000, 0, 0", string where =
            "true", string area = "A") =>
        market.WithForecasts("ADVISORY", days, levels, "0, 0, 0", where, area)
            .WithForecasts("RTD", days, levels, errors, where, area);

    public static TestMarket WithForecasts(
        this TestMarket market, string source, string days, string levels, string errors = "0, 0, 0", string where =
            "true", string area = "A")
    {
        var period = Period.Parse(days);
        market.Database.Execute($"""
            insert into forecasts
            with hours as (
              select hour_start, timezone('{PacificTime.ZoneName}', timezone('UTC', hour_start)) as clock
              from range(timestamp '{period.Start:s}', timestamp '{period.End:s}', interval 1 hour)
                as each_hour (hour_start)
            ),
            steps as (
              select hour_start + to_minutes(15 * quarter) as start,
                clock::date as day, hour(clock) as clock_hour, quarter, step
              from hours, range(4) as each_quarter (quarter), range({(source == "RTD" ? 3 : 1)}) as each_step (step)
            )
            select $area, '{source}', start + to_minutes(5 * step), a + x, b + y, c + z
            from (select start, step, {WithNoise(levels)}, {WithNoise(errors)} from steps where {where})
              as given (start, step, a, b, c, x, y, z)
            """, ("area", area));
        return market;
    }

    /// <summary>From -1 to 1, in steps of 0.0001.</summary>
    private static string WithNoise(string sql) => Regex.Replace(
        sql, @"noise\(([^()]*)\)", "((hash((epoch(start) * 64 + $1)::bigint) % 20001)::integer * 0.0001 - 1)");
}
