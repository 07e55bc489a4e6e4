using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>Where a report discusses a result.</summary>
/// <param name="Section">Empty if neither the report nor any result in it uses the result.</param>
/// <param name="Figures">The labels of the figures and tables that read it.</param>
internal sealed record ResultPlace(PublishedResult Result, string Section, IReadOnlyList<string> Figures)
{
    private const int MostFigures = 6;

    /// <summary>
    /// Each result under the first section that uses it, and then those that it rests on and that no section uses. The
    /// first section sums up the others, and so has only the results that are its alone.
    /// </summary>
    public static IEnumerable<ResultPlace> InOrder(ReportDocument document, IReadOnlyList<PublishedResult> results)
    {
        var figures = FiguresOf(document).ToList();
        List<string> sections = ["", .. document.Contents.Select(heading => heading.FullText)];
        var uses = (
            from section in sections.Distinct().Index()
            from result in figures.Where(figure => figure.Section == section.Item)
                .SelectMany(shown => results.Where(result => shown.Figure.Reads.Contains(result.Metric.Name)))
                .Concat(document.Numbers.Where(number => number.Section == section.Item)
                    .SelectMany(number => results.Where(result => result.Metric == number.Source?.Table)))
            select (Order: section.Index, Section: section.Item, Result: result)).ToList();
        var placed = uses.OrderBy(use => use.Order <= 1).DistinctBy(use => use.Result).ToList();
        var behind = placed.SelectMany(use => results
            .Where(result => use.Result.RestsOn.Contains(result.Metric))
            .Select(result => use with { Result = result }));
        return placed.Concat(behind)
            .Concat(results.Select(result => (Order: sections.Count, Section: "", Result: result)))
            .DistinctBy(use => use.Result)
            .OrderBy(use => use.Order)
            .Select(use => new ResultPlace(use.Result, use.Section, Labels(use.Result)));

        List<string> Labels(PublishedResult result)
        {
            var labels = figures.Where(shown => shown.Figure.Reads.Contains(result.Metric.Name))
                .Select(shown => shown.Figure.Label)
                .ToList();
            return labels.Count <= MostFigures ? labels : [labels[0], $"{labels.Count - 1} more"];
        }
    }

    private static IEnumerable<(string Section, Figure Figure)> FiguresOf(ReportDocument document)
    {
        var section = "";
        foreach (var block in document.Blocks)
        {
            section = block is Heading { Level: <= Heading.DeepestListed } heading ? heading.FullText : section;
            if (block is Figure figure)
            {
                yield return (section, figure);
            }
        }
    }
}
