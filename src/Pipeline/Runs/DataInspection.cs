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
    public static Inspection Run(RunOptions options, IRunLog log, TableDeclaration? table = null) =>
        LoadedMarket.WithWarehouse(options, log, (warehouse, request) =>
        {
            var files = Inspector.Run(warehouse, request, log, table);
            var market = new LoadedMarket(warehouse.Database, files.Loaded, options, log);
            var reports = ReportKind.All.Where(kind => kind.Template is not null);
            return files with { Text = files.Text + string.Concat(reports.Select(kind => Sections(market, kind))) };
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
                var state = unmet.All(missing => missing.Count == 0) ? "yes"
                    : unmet.Any(missing => missing.Count == 0) ? "part"
                    : "no";

                // A section that cannot be filled at all is told by what its least demanding part needs.
                var lacking = state == "no" ? unmet.MinBy(missing => missing.Count)! : unmet.SelectMany(all => all);
                var needs = string.Join("; ", lacking.Distinct()).Replace("`", "");
                text.Append($"  {state,-6}{section.Key}{(state == "yes" ? "" : $": needs {needs}")}\n");
            }

            return text.ToString();
        }
        catch (InputException fault)
        {
            return $"\nThe {kind.Name} report cannot be made. {fault.Message}\n";
        }
    }
}
