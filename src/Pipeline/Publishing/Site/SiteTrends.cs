using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Figures;
using RseReports.Pipeline.Reports.Specs;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Publishing.Site;

/// <summary>The site's figures, from the failure rates of all issues.</summary>
internal static class SiteTrends
{
    private const string Pooled = "pooled_failure_rates";

    /// <summary>Results give an area's code alone, but these figures have its name too.</summary>
    public static bool HasNames(string file) =>
        file.StartsWith("figures/failures-rate-") && file.EndsWith("-up.csv");

    public static Dictionary<string, string> AreaNames(IEnumerable<SiteEdition> editions) => editions.Reverse()
        .SelectMany(edition => edition.Manifest.Outputs.Keys.Where(HasNames).Select(edition.Contents.Table))
        .SelectMany(figure => figure.Cells("area").Zip(figure.Cells("area_name").Select(NumbersFile.Unescape)))
        .Concat(WeimArea.All.Select(area => (First: area.Code, Second: area.Name)))
        .DistinctBy(area => area.First).ToDictionary();

    public static List<Figure> Of(SiteData rates, Dictionary<string, string> names, Period latest)
    {
        using var database = Database.InMemory();
        SettingTables.Install(database, new MetricSettings(latest));
        database.Execute("""
            create temp table failure_rates (
              area varchar, month varchar, test varchar, direction varchar, intervals integer, failures integer,
              area_name varchar)
            """);
        using (var writer = database.AppendTemporary("failure_rates"))
        {
            foreach (var row in rates.Rows.Select(cells => rates.Columns.Zip(cells).ToDictionary()))
            {
                writer.Row().Add(row["area"]).Add(row["month"]).Add(row["test"]).Add(row["direction"])
                    .Add(int.Parse(row["intervals"])).Add(int.Parse(row["failures"]))
                    .Add(names.GetValueOrDefault(row["area"], row["area"])).End();
            }
        }

        database.Execute($"create temp view {Pooled} as\n{((SqlMetric)MetricCatalog.BuiltIn.Maker(Pooled)!).Sql}");
        var palette = new Palette(Read(BuiltIn("palette.yaml")));
        (string Name, Spec Spec)[] figures =
        [
            ("site-trend", Read(BuiltIn("figures/failures/by-month.yaml"))),
            ("site-areas", Read(EmbeddedFiles.Text(typeof(SiteTrends), "site-areas.yaml"))),
        ];
        return
        [
            .. figures.Select(figure =>
                {
                    var rows = database.WithReader(FigureDraft.QueryOf(figure.Spec), ResultTable.Read);
                    return FigureDraft.Read(figure.Spec, rows, palette, figure.Name);
                })
                .Where(draft => draft.Content is not null)
                .Select((draft, index) =>
                    draft.Finish(
                        $"Figure {index + 1}", $"figure-{index + 1}", text => text == "" ? [] : [new Span(text)])),
        ];
    }

    private static string BuiltIn(string file) => File.ReadAllText(Path.Combine(BuiltInTemplates.Folder, file));

    /// <summary>The site runs no Liquid, so a report's figure comes without its title.</summary>
    private static Spec Read(string yaml) => Spec.Parse(yaml, _ => "");
}
