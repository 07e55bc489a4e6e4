namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>What a rerun changes for the focus area, in every interval of a case.</summary>
/// <param name="ConformancePercent">How much of the reported conformance applies.</param>
/// <param name="ImportCapMw">A ceiling on the net transfer, besides any failure limit.</param>
internal sealed record Scenario(int ConformancePercent, double ImportCapMw = double.PositiveInfinity)
{
    public static Scenario Benchmark { get; } = new(100);

    public static Scenario WithoutConformance { get; } = new(0);

    /// <summary>Fixed supply that the area loses in each interval, which acts like so much more demand.</summary>
    public IReadOnlyList<double> LostSupplyMw { get; init; } = [];

    /// <summary>The area's interval as this scenario has it.</summary>
    public AreaInterval Apply(AreaInterval reported, int interval) => reported with
    {
        DemandMw = reported.DemandMw + LostSupplyMw.ElementAtOrDefault(interval),
        ConformanceMw = reported.ConformanceMw * ConformancePercent / 100,
        MostTransferMw = Math.Min(reported.MostTransferMw, ImportCapMw),
    };
}
