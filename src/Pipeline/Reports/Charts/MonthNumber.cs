namespace RseReports.Pipeline.Reports.Charts;

/// <summary>Months as consecutive numbers.</summary>
internal static class MonthNumber
{
    public static int Of(DateOnly day) => ((day.Year - 1) * 12) + day.Month - 1;

    public static DateOnly FirstDay(int month) => DateOnly.MinValue.AddMonths(month);
}
