using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>
/// Avoids the hole that a figure leaves when it moves to the next page. In order of preference it flattens the page's
/// charts a little, splits a table, brings forward the text after the figure, and lets the page's charts grow.
/// It only foresees page breaks: MigraDoc makes them, so a wrong guess costs some space and nothing more.
/// </summary>
internal sealed class PagePlanner
{
    private const double Limit = PageStyle.TextHeight;
    private const double Safety = 3;
    private const double TolerableGap = 0.16 * Limit;
    private const double GapThatSplitsHeat = 0.4 * Limit;

    private static readonly double[] Squeezes = [0.94, 0.88, 0.82, 0.76, 0.7];
    private static readonly double[] Stretches = [1.4, 1.3, 1.2, 1.1];

    private readonly List<PlacedBlock> planned = [];
    private readonly List<PlacedBlock> waiting;

    /// <summary>The whole blocks on the current page, which start below what ran over from the page before.</summary>
    private List<PlacedBlock> page = [];
    private double carried;

    private PagePlanner(IEnumerable<Block> blocks) => waiting = [.. blocks.Select(block => new PlacedBlock(block))];

    private double Gap => Limit - Bottom(page);

    public static IReadOnlyList<PlacedBlock> Plan(IEnumerable<Block> blocks)
    {
        var planner = new PagePlanner(blocks);
        while (planner.waiting.Count > 0)
        {
            planner.PlaceNext();
        }

        return planner.planned;
    }

    private void PlaceNext()
    {
        // Headings go with the block after them.
        var group = waiting.Take(waiting.TakeWhile(block => block.Block is Heading).Count() + 1).ToList();
        var last = group[^1];
        var top = Bottom([.. page, .. group]) - last.Height;
        if (top + last.Height <= Limit || (!last.IsText && Gap > TolerableGap && Resize(group, Squeezes)))
        {
            Take(group);
        }
        else if (Overflow(last, Limit - top) is { } overflow)
        {
            last.MaySplit = true;
            Take(group);
            (page, carried) = ([], (overflow % Limit) + last.After);
        }
        else if (page.Count == 0 && carried == 0)
        {
            last.MaySplit = !Resize(group, Squeezes);
            Take(group);
        }
        else if (Gap > TolerableGap && waiting.ElementAtOrDefault(group.Count) is { IsText: true } text && !last.IsText
            && Bottom([.. page, .. group[..^1], text]) <= Limit - Safety)
        {
            Take([.. group[..^1], text]);
        }
        else
        {
            _ = Gap > TolerableGap && Resize([], Stretches);
            (page, carried) = ([], 0);
        }
    }

    /// <summary>How much of a block goes to the next page if it is split; null if it should move whole.</summary>
    private double? Overflow(PlacedBlock block, double room)
    {
        if (block.IsText)
        {
            var (line, twoLines) = (PageStyle.Body.Leading, 2 * PageStyle.Body.Leading);
            return room < twoLines || block.Height < 2 * twoLines ? null : Math.Max(twoLines, Math.Ceiling((block.Height - room) / line) * line);
        }

        if (block.Tables is not [var table, ..])
        {
            return null;
        }

        var left = room - block.CaptionHeight - table.HeaderHeight;
        var rows = table.RowHeights.TakeWhile(height => (left -= height) >= 0).Take(table.RowHeights.Count - PdfTable.FewestRows).ToList();
        var worthIt = block.Height > Limit || Gap > (table.Table.IsHeat ? GapThatSplitsHeat : TolerableGap);
        return worthIt && rows.Count >= PdfTable.FewestRows ? block.Height - block.CaptionHeight - rows.Sum() : null;
    }

    /// <summary>Gives the charts of the page and the group the first of these sizes at which all fit.</summary>
    private bool Resize(List<PlacedBlock> group, double[] sizes)
    {
        var charts = page.Concat(group).Where(block => block.Content is Chart).Select(block => (Block: block, Was: block.Squeeze)).ToList();
        foreach (var size in charts.Count == 0 ? [] : sizes)
        {
            charts.ForEach(chart => chart.Block.Squeeze = size);
            if (Bottom([.. page, .. group]) <= Limit - Safety)
            {
                return true;
            }
        }

        charts.ForEach(chart => chart.Block.Squeeze = chart.Was);
        return false;
    }

    private void Take(List<PlacedBlock> blocks)
    {
        planned.AddRange(blocks);
        page.AddRange(blocks);
        waiting.RemoveAll(blocks.Contains);
    }

    // The space after one block and the space before the next overlap.
    private double Bottom(List<PlacedBlock> blocks) => carried
        + blocks.Sum(block => block.Height)
        + blocks.Zip(blocks.Skip(1), (above, below) => Math.Max(above.After, below.Before)).Sum();
}
