using RseReports.Metrics.Base;

namespace RseReports.Sample;

/// <summary>A seeded, fictional market in the input tables. The same options give the same bytes.</summary>
internal sealed class SampleMarket
{
    public const string FilePrefix = "synthetic-";

    private static readonly DateOnly LastMonth = new(2025, 3, 1);

    // Calibration looks at the test's forecasts of the four months before the last quarter,
    // and the uncertainty sample of a day reaches back a year.
    private static readonly DateOnly FirstTestForecast = new(2024, 9, 1);
    private static readonly DateOnly FirstForecast = FirstTestForecast.AddYears(-1);

    private readonly SampleArea[] areas;
    private readonly DateOnly firstFullMonth;

    public SampleMarket(SampleOptions options)
    {
        options.Check();
        areas = [.. Enumerable.Range(0, options.Areas).Select(number => new SampleArea(number, options))];
        firstFullMonth = LastMonth.AddMonths(1 - options.Months);
    }

    /// <summary>The months that have rows, latest first. They can be written in any order, or in parallel.</summary>
    public List<DateOnly> Months =>
    [
        .. Enumerable.Range(0, int.MaxValue).Select(back => LastMonth.AddMonths(-back)).TakeWhile(month =>
            month >= firstFullMonth.AddMonths(-IntertieAdder.MonthsBack) || month >= FirstForecast),
    ];

    /// <summary>Writes the rows that belong to no month.</summary>
    public void WriteStatic(SampleFiles files) =>
        Array.ForEach(areas, area => StaticRows.Write(files, area, areas[0]));

    public void WriteMonth(SampleFiles files, DateOnly month)
    {
        var adders = month >= firstFullMonth ? IntertieAdder.Of(areas, month) : null;
        foreach (var date in Period.MonthOf(month).Days)
        {
            var (day, members) = (new SampleDay(date), Array.FindAll(areas, area => area.Joined <= date));
            if (adders is not null)
            {
                WriteDay(files, day, members, adders);
                continue;
            }

            if (month >= FirstForecast)
            {
                WriteEarlierForecasts(files, day, members);
            }

            if (month >= firstFullMonth.AddMonths(-IntertieAdder.MonthsBack))
            {
                WriteEarlierDeliveries(files, day, members);
            }
        }
    }

    private static void WriteDay(SampleFiles files, SampleDay day, SampleArea[] members, IntertieAdder[] adders)
    {
        foreach (var area in new MarketDay(day, members, adders).Simulate().SelectMany(hour => hour))
        {
            IntervalRows.Write(files, area);
            ResourceRows.Write(files, area);
        }

        Array.ForEach(members, area => AlertRows.Write(files, day, area));
    }

    private static void WriteEarlierDeliveries(SampleFiles files, SampleDay day, SampleArea[] members)
    {
        foreach (var (hour, area) in day.Hours.SelectMany(_ => members, (hour, area) => (hour, area)))
        {
            IntervalRows.WriteDelivery(files, area, hour, new Interties(area, hour).Delivery());
        }
    }

    /// <summary>Only the forecasts that the uncertainty methods need.</summary>
    private static void WriteEarlierForecasts(SampleFiles files, SampleDay day, SampleArea[] members)
    {
        Run[] sample = [Run.Advisory, Run.Rtd0, Run.Rtd5, Run.Rtd10];
        var runs = day.Date >= FirstTestForecast ? [Run.Rse, .. sample] : sample;
        var planted = Array.ConvertAll(members, area => (area, Episodes.On(day, area)));
        foreach (var (hour, (area, episode)) in day.Hours.SelectMany(_ => planted, (hour, member) => (hour, member)))
        {
            for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
            {
                var outlook = Forecaster.Of(area, hour, quarter, episode);
                foreach (var run in runs)
                {
                    IntervalRows.WriteForecast(files, area, hour, quarter, run, outlook);
                }
            }
        }
    }
}
