using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>
/// Chooses the page breaks, since MigraDoc cannot keep a caption with a table or avoid the hole that a figure leaves
/// when it moves to the next page. Against such a hole it tries, in this order: flattening the page's figures a little,
/// splitting a table, bringing forward the text after the figure, and letting the page's charts grow.
/// </summary>
internal sealed class PagePlanner
{
    // The lines that only hold a space or a tag are not counted, and take a little room.
    private const double Limit = PageStyle.TextHeight - 0.5;
    private const double TolerableGap = 0.14 * Limit;
    private const double NoticeableGap = 0.22 * Limit;
    private const double GapThatSplitsHeat = 0.4 * Limit;
    private const double WidestGapForALeadIn = 0.6 * Limit;
    private const int MinRows = 4;

    private static readonly double[] Squeezes = [0.94, 0.88, 0.82, 0.76, 0.7];
    private static readonly double[] Stretches = [1.1, 1.2, 1.3, 1.4, 1.5, 1.6];

    // The sizes of a Summary's figures and text, in the order tried. The smallest type is 8.4 points.
    private static readonly (double Figures, double Text)[] SummarySizes =
        [(1, 1), (0.88, 1), (0.76, 1), (0.76, 0.96), (0.76, 0.92), (0.7, 0.88), (0.55, 0.88)];

    private readonly List<List<PlacedBlock>> pages = [[]];
    private readonly List<PlacedBlock> pending;

    private PagePlanner(IEnumerable<Block> blocks) => pending = [.. blocks.SelectMany(PlacedBlock.From)];

    private List<PlacedBlock> Page => pages[^1];

    private double Gap => Room([]);

    public static IReadOnlyList<IReadOnlyList<PlacedBlock>> Plan(IEnumerable<Block> blocks)
    {
        var planner = new PagePlanner(blocks);
        planner.FitSummary();
        while (planner.pending.Count > 0)
        {
            planner.PlaceNext();
        }

        return [.. planner.pages.Where(page => page.Count > 0).Select(WithFeet)];
    }

    /// <summary>The page, and its footnotes after a space that moves them to its foot.</summary>
    private static List<PlacedBlock> WithFeet(List<PlacedBlock> page) => page.Exists(block => block.Feet.Count > 0)
        ? [.. page, new(new Blank(Math.Max(1, RoomBelow(page)))), .. page.SelectMany(block => block.Feet)]
        : page;

    /// <summary>Sets an opening Summary tighter if that keeps it, with its chart, to one page.</summary>
    private void FitSummary()
    {
        var start = pending.FindIndex(block => block.Content is Heading);
        if (start < 0 || pending[start].Content is not Heading { Level: 1, Text: "Summary" })
        {
            return;
        }

        var end = pending.FindIndex(start + 1, block => block.Content is Heading { Level: 1 } or PageBreak);
        var summary = pending[..(end < 0 ? pending.Count : end)];
        foreach (var size in SummarySizes.Append((1, 1)))
        {
            summary.ForEach(block => (block.Squeeze, block.TextScale) = size);
            if (RoomBelow(summary) >= 0)
            {
                return;
            }
        }
    }

    private void PlaceNext()
    {
        if (pending[0].Content is PageBreak)
        {
            pending.RemoveAt(0);
            pages.Add([]);
            return;
        }

        var group = Group(0);
        var (lead, last) = (group[..^1], group[^1]);
        var endsReport = group.Count == pending.Count || pending[group.Count].Content is PageBreak;
        if (Room(group) >= 0 || ((Gap > TolerableGap || endsReport) && Squeezes.Any(size => TryResize(group, size))))
        {
            Take(group);
        }
        else if (ShouldSplit(last)
            && last.Split(Room(group) + last.Height, Page.Count == 0 ? 1 : MinRows) is var (start, remainder))
        {
            pending[lead.Count] = remainder;
            Take([.. lead, start]);
            pages.Add([]);
        }
        else if (Page.Count == 0)
        {
            // Taller than any page, so MigraDoc lets it run on.
            Take(group);
        }
        else if (Gap > TolerableGap && last.Figure is not null
            && TextAfter(group) is { } text && Room([.. lead, text]) >= 0)
        {
            Take([.. lead, text]);
        }
        else
        {
            foreach (var size in Stretches.TakeWhile(_ => Gap > NoticeableGap))
            {
                TryResize([], size);
            }

            pages.Add([]);
        }
    }

    /// <summary>A pending block, after the headings and lead-ins that may not be separated from it.</summary>
    private List<PlacedBlock> Group(int first)
    {
        var rest = pending.Skip(first);
        List<PlacedBlock> group = [.. rest.Take(rest.TakeWhile(block => block.KeepWithNext).Count() + 1)];

        // A note under a heading is too little to open a section with.
        if (group is [.., { Content: Heading }, { Content: Note, Figure: null }]
            && rest.ElementAtOrDefault(group.Count) is { Content: Paragraph })
        {
            return [.. group, .. Group(first + group.Count)];
        }

        // The paragraph before a figure or table goes with it, unless that empties this page or overfills the next.
        return group is [.., { Content: Paragraph, Within: null }]
            && rest.ElementAtOrDefault(group.Count) is ({ Figure: not null } or { Content: TablePiece }) and var figure
            && Gap < WidestGapForALeadIn && RoomBelow([.. group, figure]) >= 0
                ? [.. group, figure]
                : group;
    }

    /// <summary>The paragraph that follows a figure, unless it leads into a further one.</summary>
    private PlacedBlock? TextAfter(List<PlacedBlock> group) =>
        !group[^1].Continues && group[..^1].All(block => block.Content is Heading)
            && Group(group.Count) is [{ Content: Paragraph, Within: null } text] ? text : null;

    private bool ShouldSplit(PlacedBlock block) => block.Content is TablePiece { Layout.Table: var table }
        && Gap > (block.Height > Limit * 0.6 ? TolerableGap : table.IsHeat ? GapThatSplitsHeat : NoticeableGap);

    /// <summary>Gives the figures of the page and the group this size, if all then fit.</summary>
    private bool TryResize(List<PlacedBlock> group, double size)
    {
        var figures = Page.Concat(group)
            .Where(block => block.Content is Chart or TablePiece)
            .Select(block => (Block: block, Was: block.Squeeze))
            .ToList();
        figures.ForEach(figure => figure.Block.Squeeze = size);
        if (Room(group) >= 0)
        {
            return true;
        }

        figures.ForEach(figure => figure.Block.Squeeze = figure.Was);
        return false;
    }

    private void Take(List<PlacedBlock> blocks)
    {
        Page.AddRange(blocks);
        pending.RemoveAll(blocks.Contains);
    }

    private double Room(List<PlacedBlock> added) => RoomBelow([.. Page, .. added]);

    /// <summary>What these blocks and their footnotes leave of a page. The spaces between two blocks overlap.</summary>
    private static double RoomBelow(List<PlacedBlock> blocks)
    {
        var spaces = blocks.Zip(blocks.Skip(1), (above, below) => Math.Max(above.After, below.Before));
        var feet = blocks.SelectMany(block => block.Feet).Sum(foot => foot.Before + foot.Height);
        return Limit - blocks.Sum(block => block.Height) - spaces.Sum()
            - (feet == 0 ? 0 : feet + blocks[^1].After + PageStyle.FigureGap);
    }
}
