using Syntax = Markdig.Syntax;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Takes out of a report what has nothing to say.</summary>
internal static class EmptyBlocks
{
    /// <summary>
    /// Removes the figures that have nothing to show, unless the text refers to one or that is itself a finding, and
    /// then the headings that have nothing under them.
    /// </summary>
    public static void Remove(Syntax.MarkdownDocument blocks, RenderedTemplate template)
    {
        var nextLevel = 0;
        foreach (var block in blocks.Reverse().ToList())
        {
            var level = (block as Syntax.HeadingBlock)?.Level ?? int.MaxValue;
            var isEmpty = block is Syntax.HeadingBlock
                ? nextLevel <= level
                : block is Syntax.LinkReferenceDefinitionGroup
                    || (template.FigureAt(block) is { Draft: { Content: null, EmptyIsFinding: false } } figure
                        && !template.IsReferredTo(figure));
            if (isEmpty)
            {
                blocks.Remove(block);
            }
            else
            {
                nextLevel = level;
            }
        }
    }
}
