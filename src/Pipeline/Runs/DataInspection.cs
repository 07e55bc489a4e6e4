using System.Text;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Runs;

/// <summary>What each raw file is, and which sections of each report the files can fill.</summary>
internal static class DataInspection
{
    private const string Maybe =
        "\nMaybe: the data is there, and the section appears if the period has something to show in it.\n";

    public static Inspection Run(RunOptions options, IRunLog log, TableDeclaration? table = null) =>
        LoadedMarket.WithWarehouse(options, log, (warehouse, request) =>
        {
            var files = Inspector.Run(warehouse, request, log, table);
            var market = new LoadedMarket(warehouse.Database, files.Loaded, options, log);
            var reports = ReportKind.All.Where(kind => kind.Template is not null);
            var sections = string.Concat(reports.Select(kind => Sections(market, kind)));
            return files with { Text = files.Text + sections + (sections.Contains("  maybe ") ? Maybe : "") };
        });

    private static string Sections(LoadedMarket market, ReportKind kind)
    {
        try
        {
            var session = market.OpenSession(kind);
            var text = new StringBuilder($"\nSections of the {kind.Name} report for {session.Settings.Period}\n");
            var library = new TemplateLibrary(Path.Combine(BuiltInTemplates.Folder, kind.Template!));
            var sections = TemplateScan.Of(library).Blocks.GroupBy(block => block.Heading);
            foreach (var section in sections.Where(blocks => blocks.Any(block => block.Needs != "")))
            {
                var unmet = section.Select(block => block.Needs is "" ? [] : session.Needs.Unmet(block.Needs)).ToList();
                var met = section.Where((_, index) => unmet[index].Count == 0).ToList();
                var state = met.Count == 0 ? "no"
                    : !met.Exists(block => block.IsSure) ? "maybe"
                    : met.Count < unmet.Count ? "part"
                    : "yes";

                // A section that cannot be filled at all is told by what its least demanding part needs.
                var lacking = state == "no" ? unmet.MinBy(missing => missing.Count)! : unmet.SelectMany(all => all);
                var needs = string.Join("; ", lacking.Distinct()).Replace("`", "");
                text.Append($"  {state,-6}{section.Key}{(needs == "" ? "" : $": needs {needs}")}\n");
            }

            return text.ToString();
        }
        catch (InputException fault)
        {
            return $"\nThe {kind.Name} report cannot be made. {fault.Message}\n";
        }
    }
}
