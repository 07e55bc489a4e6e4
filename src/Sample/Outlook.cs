namespace RseReports.Sample;

/// <summary>The runs that forecast one fifteen-minute interval. RTD runs three times in it.</summary>
internal enum Run
{
    Rse,
    Hasp,
    Advisory,
    Fmm,
    Rtd0,
    Rtd5,
    Rtd10,
}

internal static class Runs
{
    public const int Count = (int)Run.Rtd10 + 1;

    private static readonly string[] Names = ["RSE", "HASP", "ADVISORY", "FMM", "RTD", "RTD", "RTD"];

    public static string Name(this Run run) => Names[(int)run];

    public static bool IsRtd(this Run run) => run >= Run.Rtd0;

    /// <summary>Minutes from the start of the hour to the start of the run's interval.</summary>
    public static int Minute(this Run run, int quarter) => (15 * quarter) + (5 * Math.Max(0, run - Run.Rtd0));
}

internal readonly record struct Forecast(double Load, double Solar, double Wind)
{
    public double NetLoad => Load - Solar - Wind;
}

/// <summary>An area's forecasts of one fifteen-minute interval.</summary>
internal readonly record struct Outlook(Forecast[] Forecasts)
{
    public Forecast this[Run run] => Forecasts[(int)run];
}
