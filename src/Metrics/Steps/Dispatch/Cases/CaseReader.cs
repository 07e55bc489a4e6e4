using System.Data.Common;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Cases;

/// <summary>Reads the cases of one trade date, so that memory does not grow with the period.</summary>
internal sealed class CaseReader(IMetricStore store, string focusArea, DateTime first, DateTime last)
{
    private readonly string window =
        $"interval_start between timestamp '{first:s}' and timestamp '{last.AddHours(1):s}'";

    public static IReadOnlyList<string> Tables { get; } =
        ["rerun_intervals", "rerun_areas", "rerun_resources", "rerun_ties", "offers", "focus_area", "report_period"];

    /// <summary>A reader for each trade date of the period that has cases.</summary>
    public static List<CaseReader> Days(IMetricStore store)
    {
        List<CaseReader> days = [];
        store.Read(
            "select area, min(interval_start), max(interval_start) from rerun_intervals, focus_area "
                + "where in_period(interval_start) group by area, trade_date order by trade_date",
            row => days.Add(new CaseReader(store, row.GetString(0), row.GetDateTime(1), row.GetDateTime(2))));
        return days;
    }

    /// <summary>In order of market and time.</summary>
    public List<MarketCase> ReadCases()
    {
        MarketIntervals intervals = [];
        store.Read($"select market, interval_start, bid_cap::double, fault from rerun_intervals where {window}", row =>
        {
            var interval = new MarketInterval(
                row.GetString(0), row.GetDateTime(1), row.GetDouble(2), row.IsDBNull(3) ? null : row.GetString(3));
            intervals.Add((interval.Market, interval.Start), interval);
        });
        ReadAreas(intervals);
        ReadResources(intervals, ReadOffers());
        ReadSound(intervals, "rerun_ties", "interval_start", "from_area, to_area, limit_mw::double", (interval, row) =>
            interval.Ties.Add((row.GetString(2), row.GetString(3), row.GetDouble(4))));
        return [.. MarketCase.Among(intervals, focusArea).Where(found => found.Start <= last)];
    }

    private static double? Number(DbDataReader row, int column) => row.IsDBNull(column) ? null : row.GetDouble(column);

    private static T Code<T>(DbDataReader row, int column)
        where T : struct, Enum => Enum.Parse<T>(row.GetString(column).Replace("_", ""), ignoreCase: true);

    // Another area's conformance is the same in both runs, and counts where it is known, like any adder.
    private void ReadAreas(MarketIntervals intervals) => ReadSound(
        intervals,
        "rerun_areas",
        "market, interval_start",
        "area, demand_mw::double, conformance_mw::double, least_transfer_mw::double, most_transfer_mw::double",
        (interval, row) => interval.Areas.Add(row.GetString(2), new AreaInterval(
            row.GetDouble(3), Number(row, 4) ?? 0, Number(row, 5) ?? double.NegativeInfinity,
            Number(row, 6) ?? double.PositiveInfinity)));

    // An offer without a width or a needed price is a fault of its interval, so these zeros are never used.
    private ILookup<(string Resource, DateTime Hour), Offer> ReadOffers()
    {
        List<((string, DateTime) Key, Offer Offer)> offers = [];
        store.Read(
            "select resource, interval_start, mw::double, price::double, priority from offers "
            + $"where {window} order by segment",
            row => offers.Add(((row.GetString(0), row.GetDateTime(1)),
                new Offer(Number(row, 2) ?? 0, Number(row, 3) ?? 0, Code<Priority>(row, 4)))));
        return offers.ToLookup(found => found.Key, found => found.Offer);
    }

    private void ReadResources(MarketIntervals intervals, ILookup<(string, DateTime), Offer> offers) => ReadSound(
        intervals,
        "rerun_resources",
        "interval_start",
        "resource, area, kind, hourly, "
        + "ramp_mw::double, start_mw::double, min_mw::double, max_mw::double, schedule_mw::double",
        (interval, row) =>
        {
            var (name, hourly) = (row.GetString(2), row.GetBoolean(5));
            var hour = interval.Start.AddMinutes(-interval.Start.Minute);

            // HASP has settled the hourly resources by the time FMM runs.
            var settled = hourly && interval.Market == MarketCase.Fmm;
            var limits = settled
                ? new ResourceInterval(row.GetDouble(10), row.GetDouble(10), [])
                : new ResourceInterval(row.GetDouble(8), row.GetDouble(9), [.. offers[(name, hour)]]);
            var rampMw = Number(row, 6) ?? double.PositiveInfinity;
            interval.Resources.Add(name, new ResourceRow(
                row.GetString(3), Code<ResourceKind>(row, 4), hourly && !settled, rampMw, Number(row, 7), limits));
        });

    /// <summary>Reads a table's rows for the intervals without a fault. Its columns start at position 2.</summary>
    private void ReadSound(
        MarketIntervals intervals, string table, string key, string columns,
        Action<MarketInterval, DbDataReader> onRow) =>
        store.Read(
            $"select market, interval_start, {columns} from {table} join rerun_intervals using ({key}) "
                + $"where fault is null and {window}",
            row => onRow(intervals[(row.GetString(0), row.GetDateTime(1))], row));
}
