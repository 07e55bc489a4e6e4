using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Publishing.Site;

/// <summary>Describes the site's tables as a Frictionless data package.</summary>
internal static class DataPackage
{
    public const string Address = "data/datapackage.json";

    public static byte[] Write(ReportDocument page, IEnumerable<SiteData> tables) => Manifest.Serialize(new
    {
        Profile = "tabular-data-package",
        Name = page.Synthetic ? "rse-reports-synthetic" : "rse-reports",
        Title = page.FullTitle,
        Description = (page.Synthetic ? $"{ReportDocument.SyntheticNotice} " : "")
            + "An empty cell is unknown, not zero. Instants are UTC; dates and months are Pacific.",
        Resources = tables.Select(table => new
        {
            Name = table.Result.ResultName,
            Path = System.IO.Path.GetFileName(table.Address),
            Profile = "tabular-data-resource",
            Format = "csv",
            Mediatype = "text/csv",
            Encoding = "utf-8",
            Description = $"{table.About} {table.Rule}",
            Schema = new Dictionary<string, object>
            {
                ["fields"] = table.Columns.Select(column => Field(table, column)),
                ["primaryKey"] = table.PrimaryKey,
            },
        }),
    });

    private static Dictionary<string, string> Field(SiteData table, string column)
    {
        var (meaning, unit) = column switch
        {
            "issue" => new("The period of the report that the row comes from, such as 2025-03 or 2025-Q1.", ""),
            "edition" => new("That report's edition.", ""),
            _ => ColumnMeaning.Of(table.Result, column),
        };
        return new() { ["name"] = column, ["type"] = table.TypeOf(column), ["unit"] = unit, ["description"] = meaning };
    }
}
