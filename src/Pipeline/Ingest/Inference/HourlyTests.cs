using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>Asks about an hourly row that fails, since an hour has four tests.</summary>
internal static class HourlyTests
{
    private static readonly Question FourFailures = Question.Accepting(
        "hourly_tests",
        "One failed row stands for its whole hour, and would count as four failures. A report by hour may give only "
        + "the worst of the hour's four tests: then export a row for each interval.");

    public static void Check(IncomingFile file)
    {
        if (file.Layout.Table.Name != "rse_tests" || !file.HasLongRows)
        {
            return;
        }

        file.Database.Execute(InputChecks.Macros);
        string[] columns = ["failed", "shortfall_mw", "requirement_mw", "available_mw"];
        if (file.FirstRow($"intervals > 1 and has_failed({string.Join(", ", columns.Select(file.Column))})") is { } row)
        {
            file.Questions.Add(FourFailures.At(row));
        }
    }
}
