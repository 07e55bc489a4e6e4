using RseReports.Metrics.Base;

namespace RseReports.Sample;

/// <summary>The rows that every area has in every hour.</summary>
internal static class IntervalRows
{
    public static void Write(SampleFiles files, AreaHour area)
    {
        // Now and then the record of the final run's inputs misses the offers that changed after T-55.
        var isStale = area.Episode is not null && area.Hour.Day.Study is null && !area.Area.NeverFails
            && area.Area.Noise[Topic.Stale].Chance(0.03, area.Hour.Number);
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            var (earlier, final) = (Evaluation.EarlierRun(area, quarter), area.Tests[quarter]);
            WriteInputs(files["rse_inputs"], area, quarter, TestRuns.Second, earlier);
            WriteInputs(files["rse_inputs"], area, quarter, TestRuns.Final, isStale ? earlier : final);
            WriteTests(files["rse_tests"], area, quarter, TestRuns.Second, earlier);
            WriteTests(files["rse_tests"], area, quarter, TestRuns.Final, final);
            WriteMarkets(files["markets"], area, quarter);
            for (var run = Run.Rse; run <= Run.Rtd10; run++)
            {
                WriteForecast(files, area.Area, area.Hour, quarter, run, area.Outlooks[quarter]);
            }
        }

        WriteDelivery(files, area.Area, area.Hour, area.Delivery);
    }

    public static void WriteDelivery(SampleFiles files, SampleArea area, SampleHour hour, Delivery delivery) =>
        files["intertie_schedules"].Text(area.Code).Instant(hour)
            .Number(delivery.Scheduled).Number(delivery.Actual).End();

    public static void WriteForecast(
        SampleFiles files, SampleArea area, SampleHour hour, int quarter, Run run, Outlook outlook) =>
        files["forecasts"].Text(area.Code).Text(run.Name()).Instant(hour, run.Minute(quarter))
            .Number(outlook[run].Load).Number(outlook[run].Solar).Number(outlook[run].Wind).End();

    private static CsvFile Keys(CsvFile file, AreaHour area, int quarter, string run) =>
        file.Text(area.Area.Code).Instant(area.Hour, 15 * quarter).Text(run);

    private static void WriteInputs(CsvFile file, AreaHour area, int quarter, string run, in TestInputs inputs)
    {
        var (up, down) = (inputs.Up, inputs.Down);
        Keys(file, area, quarter, run).Number(inputs.Load).Number(inputs.DemandResponse).Number(inputs.LoadChange)
            .Number(inputs.BaseGeneration).Number(inputs.BaseImport).Number(inputs.BaseExport)
            .Number(inputs.Undersupply)
            .Number(up.TransferCapability).Number(down.TransferCapability).Number(up.BidRange).Number(down.BidRange)
            .Number(up.Ramp).Number(down.Ramp).Number(up.Uncertainty).Number(down.Uncertainty)
            .Number(up.FootprintUncertainty).Number(down.FootprintUncertainty)
            .Number(up.Diversity).Number(down.Diversity)
            .Number(up.Credit).Number(down.Credit).Number(up.Intertie).Number(down.Intertie).End();
    }

    private static void WriteTests(CsvFile file, AreaHour area, int quarter, string run, in TestInputs inputs)
    {
        void Write(string test, string direction, TestResult result, bool isInvalid = false) =>
            Keys(file, area, quarter, run).Text(test).Text(direction)
                .Flag(result.Failed).Number(result.Failed ? result.Shortfall : 0)
                .Number(result.Requirement).Number(result.Available).Flag(isInvalid).End();

        // Now and then the test omits a resource, and wrongly fails an area.
        var rules = area.Hour.Day.Rules;
        var ramp = inputs.Flexibility(up: true, rules);
        var isFalseFailure = run == TestRuns.Final && quarter >= 2 && !ramp.Failed && !area.Area.NeverFails
            && area.Area.Noise[Topic.Invalid].Chance(0.0006, area.Hour.Number);
        var reported = isFalseFailure ? ramp with { Available = ramp.Requirement - inputs.Up.Uncertainty } : ramp;
        Write("capacity", "up", inputs.Capacity(up: true, rules));
        Write("capacity", "down", inputs.Capacity(up: false, rules));
        Write("flexibility", "up", reported, isFalseFailure);
        Write("flexibility", "down", inputs.Flexibility(up: false, rules));
    }

    private static void WriteMarkets(CsvFile file, AreaHour area, int quarter)
    {
        // A missing record makes a limit unknown. Areas under assistance get none, or their totals would be empty.
        var isBaseLost = area.Episode is not null && !area.HasOptedIn && area.Hour.Day.Study is null
            && area.Area.Noise[Topic.Gap].Chance(0.04, area.Hour.Number);
        for (var run = Run.Hasp; run <= Run.Rtd10; run++)
        {
            var (adders, clearing) = (area.Adders(quarter, run), area.Clearings[quarter, (int)run]);
            file.Text(area.Area.Code).Text(run.Name()).Instant(area.Hour, run.Minute(quarter))
                .Number(adders.Conformance).Number(adders.PumpLoad).Number(adders.Losses)
                .Number(clearing.Transfer).Number(isBaseLost ? null : area.BaseTransfer).Number(area.TransferCapacity)
                .Number(clearing.Infeasibility).Number(area.HasOptedIn ? Math.Round(0.003 * area.Area.SizeMw) : null)
                .Number(MeritOrder.BidCap).Number(run >= Run.Fmm ? clearing.Price : null).End();
        }
    }
}
