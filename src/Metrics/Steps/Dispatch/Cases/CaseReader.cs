using System.Data;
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
            "select area, min(interval_start) as first, max(interval_start) as last from rerun_intervals, focus_area "
                + "where in_period(interval_start) group by area, trade_date order by trade_date",
            row => days.Add(new(store, row.GetString("area"), row.GetDateTime("first"), row.GetDateTime("last"))));
        return days;
    }

    /// <summary>In order of market and time.</summary>
    public List<MarketCase> ReadCases()
    {
        MarketIntervals intervals = [];
        store.Read(
            $"select market, interval_start, fault, {Doubles("bid_cap")} from rerun_intervals where {window}",
            row => intervals.Add(Key(row), new MarketInterval(
                Key(row).Market, Key(row).Start, row.GetDouble("bid_cap"), row["fault"] as string)));
        var offers = ReadOffers();
        Read("rerun_areas", "market, interval_start", AddArea,
            $"area, {Doubles("demand_mw", "conformance_mw", "least_transfer_mw", "most_transfer_mw")}");
        Read("rerun_resources", "interval_start", (interval, row) => AddResource(interval, row, offers),
            $"resource, area, kind, hourly, {Doubles("ramp_mw", "start_mw", "min_mw", "max_mw", "schedule_mw")}");
        Read("rerun_ties", "interval_start", AddTie, $"from_area, to_area, {Doubles("limit_mw")}");
        return [.. MarketCase.Among(intervals, focusArea).Where(found => found.Start <= last)];

        // An interval with a fault is never solved, so it gets no rows.
        void Read(string table, string key, Action<MarketInterval, DbDataReader> add, string columns) => store.Read(
            $"select market, interval_start, {columns} from {table} join rerun_intervals using ({key}) "
                + $"where fault is null and {window}",
            row => add(intervals[Key(row)], row));
    }

    private static string Doubles(params string[] columns) =>
        string.Join(", ", columns.Select(column => $"{column}::double as {column}"));

    private static (string Market, DateTime Start) Key(DbDataReader row) =>
        (row.GetString("market"), row.GetDateTime("interval_start"));

    private static T Code<T>(DbDataReader row, string column)
        where T : struct, Enum => Enum.Parse<T>(row.GetString(column).Replace("_", ""), ignoreCase: true);

    // Another area's conformance is the same in both runs, and counts where it is known, like any adder.
    private static void AddArea(MarketInterval interval, DbDataReader row) =>
        interval.Areas.Add(row.GetString("area"), new AreaInterval(
            row.GetDouble("demand_mw"), row.DoubleOrNull("conformance_mw") ?? 0,
            row.DoubleOrNull("least_transfer_mw") ?? double.NegativeInfinity,
            row.DoubleOrNull("most_transfer_mw") ?? double.PositiveInfinity));

    private static void AddTie(MarketInterval interval, DbDataReader row) =>
        interval.Ties.Add((row.GetString("from_area"), row.GetString("to_area"), row.GetDouble("limit_mw")));

    private static void AddResource(
        MarketInterval interval, DbDataReader row, ILookup<(string, DateTime), Offer> offers)
    {
        var (name, hourly) = (row.GetString("resource"), row.GetBoolean("hourly"));
        var hour = interval.Start.AddMinutes(-interval.Start.Minute);

        // HASP has scheduled the hourly resources by the time FMM runs.
        var settled = hourly && interval.Market == MarketCase.Fmm;
        var limits = settled
            ? new ResourceInterval(row.GetDouble("schedule_mw"), row.GetDouble("schedule_mw"), [])
            : new ResourceInterval(row.GetDouble("min_mw"), row.GetDouble("max_mw"), [.. offers[(name, hour)]]);
        interval.Resources.Add(name, new ResourceRow(
            row.GetString("area"), Code<ResourceKind>(row, "kind"), hourly && !settled,
            row.DoubleOrNull("ramp_mw") ?? double.PositiveInfinity, row.DoubleOrNull("start_mw"), limits));
    }

    // An offer without a width or a needed price is a fault of its interval, so these zeros are never used.
    private ILookup<(string Resource, DateTime Hour), Offer> ReadOffers()
    {
        List<((string, DateTime) Key, Offer Offer)> offers = [];
        store.Read(
            $"select resource, interval_start, priority, {Doubles("mw", "price")} from offers "
            + $"where {window} order by segment",
            row => offers.Add(((row.GetString("resource"), row.GetDateTime("interval_start")), new Offer(
                row.DoubleOrNull("mw") ?? 0, row.DoubleOrNull("price") ?? 0, Code<Priority>(row, "priority")))));
        return offers.ToLookup(found => found.Key, found => found.Offer);
    }
}
