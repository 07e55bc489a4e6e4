using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Finds text that an author's preview hides. A report shows HTML as text, and would publish it.</summary>
internal static class HiddenComments
{
    public const string Refusal = "holds a comment, which previews hide and the report would publish.";

    private static readonly MarkdownPipeline Preview = new MarkdownPipelineBuilder().UsePreciseSourceLocation().Build();

    /// <summary>The line of the first HTML comment, or of one such as <c>[//]: # (text)</c>; null if none.</summary>
    public static int? FirstLine(string markdown) => !markdown.Contains("<!--") && !markdown.Contains("]:") ? null
        : Markdown.Parse(markdown, Preview).Descendants().Where(IsComment)
            .Select(node => (int?)node.Line + 1).Min();

    private static bool IsComment(MarkdownObject node) => node switch
    {
        HtmlBlock block => block.Lines.ToString().Contains("<!--"),
        HtmlInline inline => inline.Tag.StartsWith("<!--"),
        LinkReferenceDefinition link => link.Url is "#" or "" or null,
        _ => false,
    };
}
