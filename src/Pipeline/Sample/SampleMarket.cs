using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Sample;

/// <summary>A seeded, fictional market in the input tables. The same options give the same bytes.</summary>
internal static class SampleMarket
{
    public const string FilePrefix = "synthetic-";

    private static readonly DateOnly LastMonth = new(2025, 3, 1);

    // Calibration looks at the test's forecasts of the four months before the last quarter,
    // and the uncertainty sample of a day reaches back a year.
    private static readonly DateOnly FirstTestForecast = new(2024, 9, 1);
    private static readonly DateOnly FirstForecast = FirstTestForecast.AddYears(-1);

    public static void Write(string folder, SampleOptions options, IRunLog log)
    {
        options.Check();
        var areas = Enumerable.Range(0, options.Areas).Select(number => new SampleArea(number, options)).ToArray();
        var firstFullMonth = LastMonth.AddMonths(1 - options.Months);
        var months = Enumerable.Range(0, int.MaxValue).Select(back => LastMonth.AddMonths(-back))
            .TakeWhile(month => month >= firstFullMonth.AddMonths(-IntertieAdder.MonthsBack) || month >= FirstForecast)
            .ToArray();
        long rows = 0, monthsDone = 0;
        SampleFolder.Replace(folder, staging =>
        {
            log.Stage("Synthetic market", $"areas {options.Areas}, months {options.Months}, seed {options.Seed}");
            using (var files = new SampleFiles(staging))
            {
                Array.ForEach(areas, area => StandingRows.Write(files, area, areas[0]));
                rows = files.Rows;
            }

            rows += Workers.Map(months, month =>
            {
                var written = WriteMonth(staging, month, areas, firstFullMonth);
                log.Progress(Interlocked.Increment(ref monthsDone), months.Length);
                return written;
            }).Sum();
        });
        log.Info($"Wrote {rows:N0} synthetic rows to {folder}.");
    }

    private static long WriteMonth(string folder, DateOnly month, SampleArea[] areas, DateOnly firstFullMonth)
    {
        using var files = new SampleFiles(folder, month);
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
                WriteEarlierForecasts(files["forecasts"], day, members);
            }

            if (month >= firstFullMonth.AddMonths(-IntertieAdder.MonthsBack))
            {
                WriteEarlierDeliveries(files["intertie_schedules"], day, members);
            }
        }

        return files.Rows;
    }

    private static void WriteDay(SampleFiles files, SampleDay day, SampleArea[] members, IntertieAdder[] adders)
    {
        foreach (var area in new MarketDay(day, members, adders).Play().SelectMany(hour => hour))
        {
            IntervalRows.Write(files, area);
            ResourceRows.Write(files, area);
        }

        Array.ForEach(members, area => AlertRows.Write(files, day, area));
    }

    private static void WriteEarlierDeliveries(CsvFile file, SampleDay day, SampleArea[] members)
    {
        foreach (var (hour, area) in day.Hours.SelectMany(_ => members, (hour, area) => (hour, area)))
        {
            IntervalRows.WriteDelivery(file, area, hour, new Interties(area, hour).Delivery());
        }
    }

    /// <summary>Only the forecasts that the uncertainty methods need.</summary>
    private static void WriteEarlierForecasts(CsvFile file, SampleDay day, SampleArea[] members)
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
                    IntervalRows.WriteForecast(file, area, hour, quarter, run, outlook);
                }
            }
        }
    }
}
