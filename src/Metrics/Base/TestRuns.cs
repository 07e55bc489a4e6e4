namespace RseReports.Metrics.Base;

/// <summary>The runs of an hour's tests, named for the minutes before the hour. Only the final one binds.</summary>
internal static class TestRuns
{
    public const string First = "T-75";
    public const string Second = "T-55";
    public const string Final = "T-40";
}
