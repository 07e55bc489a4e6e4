using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Sample;

/// <summary>The rows that every area has in every hour.</summary>
internal static class IntervalRows
{
    public static void Write(SampleFiles files, AreaHour area)
    {
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            WriteTests(files, area, quarter, TestRuns.Second, Evaluation.EarlierRun(area, quarter));
            WriteTests(files, area, quarter, TestRuns.Final, area.Tests[quarter]);
            WriteMarkets(files["markets"], area, quarter);
            for (var run = Run.Rse; run <= Run.Rtd10; run++)
            {
                WriteForecast(files["forecasts"], area.Area, area.Hour, quarter, run, area.Outlooks[quarter]);
            }
        }

        WriteInterties(files["intertie_schedules"], area);
    }

    public static void WriteForecast(
        CsvFile file, SampleArea area, SampleHour hour, int quarter, Run run, Outlook outlook) =>
        file.Text(area.Code).Text(run.Name()).Instant(hour, run.Minute(quarter))
            .Number(outlook[run].Load).Number(outlook[run].Solar).Number(outlook[run].Wind).End();

    private static void WriteTests(SampleFiles files, AreaHour area, int quarter, string run, in TestInputs inputs)
    {
        CsvFile Row(CsvFile file) => file.Text(area.Area.Code).Instant(area.Hour, 15 * quarter).Text(run);
        var (up, down) = (inputs.Up, inputs.Down);
        Row(files["rse_inputs"]).Number(inputs.Load).Number(inputs.DemandResponse).Number(inputs.LoadChange)
            .Number(inputs.BaseGeneration).Number(inputs.BaseImport).Number(inputs.BaseExport)
            .Number(inputs.Undersupply)
            .Number(up.TransferCapability).Number(down.TransferCapability).Number(up.BidRange).Number(down.BidRange)
            .Number(up.Ramp).Number(down.Ramp).Number(up.Uncertainty).Number(down.Uncertainty)
            .Number(up.FootprintUncertainty).Number(down.FootprintUncertainty)
            .Number(up.Diversity).Number(down.Diversity)
            .Number(up.Credit).Number(down.Credit).Number(up.Intertie).Number(down.Intertie).End();

        var tests = files["rse_tests"];
        void Write(string test, string direction, TestResult result, bool isInvalid = false) =>
            Row(tests).Text(test).Text(direction).Flag(result.Failed).Number(result.Failed ? result.Shortfall : 0)
                .Number(result.Requirement).Number(result.Available).Flag(isInvalid).End();

        // Now and then the test loses sight of a resource, and fails an area that had enough.
        var rules = area.Hour.Day.Rules;
        var ramp = inputs.Flexibility(up: true, rules);
        var isMisjudged = run == TestRuns.Final && quarter >= 2 && !ramp.Failed && !area.Area.NeverFails
            && area.Area.Noise[Topic.Invalid].Chance(0.0006, area.Hour.Number);
        var reported = isMisjudged ? ramp with { Available = ramp.Requirement - up.Uncertainty } : ramp;
        Write("capacity", "up", inputs.Capacity(up: true, rules));
        Write("capacity", "down", inputs.Capacity(up: false, rules));
        Write("flexibility", "up", reported, isMisjudged);
        Write("flexibility", "down", inputs.Flexibility(up: false, rules));
    }

    private static void WriteMarkets(CsvFile file, AreaHour area, int quarter)
    {
        // A lost record makes a limit unknown. It spares areas under assistance, whose totals it would leave empty.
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

    /// <summary>Most hours are delivered as scheduled, and more fall short than run over.</summary>
    private static void WriteInterties(CsvFile file, AreaHour area)
    {
        var scheduled = area.Fleet.Units
            .Sum(unit => unit.Plant.Role == Role.Hourly ? unit.Sign * unit.Schedules[0] : 0);
        var noise = area.Area.Noise[Topic.Delivery];
        var deviation =
            noise.Chance(0.3, area.Hour.Number) ? (0.025 * noise[Topic.Depth].Normal(area.Hour.Number)) - 0.015 : 0;
        file.Text(area.Area.Code).Instant(area.Hour).Number(scheduled)
            .Number(scheduled + (deviation * Math.Abs(scheduled))).End();
    }
}
