using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Finds the columns that are named for a test and its direction, such as Cap Up.</summary>
internal static class TestColumns
{
    /// <summary>Makes a row of each test that has columns. Null if none has.</summary>
    public static Reshape? In(RawRow header)
    {
        var columns = (from cell in header.Cells.Index()
                       let name = TestName.Read(cell.Item)
                       where name is not null && Target(name.Rest) is not null
                       select (Cell: cell.Index, Name: name, Target: Target(name.Rest)!)).ToList();
        var targets = columns.Select(column => column.Target).Distinct().ToList();

        // Two columns for one thing each get a copy, so that the merge finds where they differ.
        var copies = columns.GroupBy(column => (
                column.Name.Test,
                column.Name.Direction,
                columns.Count(other => other.Cell < column.Cell && other.Target == column.Target
                    && other.Name with { Rest = column.Name.Rest } == column.Name)))
            .Select(test => (AddedCell[])
            [
                new(test.Key.Test),
                new(test.Key.Direction),
                .. targets.Select(target => new AddedCell("", test
                    .Where(column => column.Target == target).Select(column => (int?)column.Cell).FirstOrDefault())),
            ]);
        return columns.Count == 0 ? null : new Reshape(["test", "direction", .. targets], [.. copies])
        {
            NeedsVerdictWords = columns.Exists(column =>
                column.Target == "failed" && !column.Name.Rest.StartsWith("fail", StringComparison.Ordinal)),
        };
    }

    private static string? Target(string rest) => rest switch
    {
        "" or "result" or "status" or "passfail" or "pf" or "fail" or "failed" or "failure" => "failed",
        "shortfall" or "shortfallmw" or "insufficiency" or "insufficiencymw" => "shortfall_mw",
        "requirement" or "requirementmw" => "requirement_mw",
        "available" or "availablemw" => "available_mw",
        _ => null,
    };
}
