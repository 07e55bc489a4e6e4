using System.Text.RegularExpressions;
using Markdig;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;
using Syntax = Markdig.Syntax;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Turns a rendered template into the document, numbering its sections and figures.</summary>
/// <param name="possible">Every heading of the template, also those that this report leaves out.</param>
internal sealed partial class DocumentReader(RenderedTemplate template, IReadOnlyList<string> possible, IRunLog log)
{
    private static readonly MarkdownPipeline Markdown = BlockReader.Dialect().Build();

    private readonly OrderedDictionary<Syntax.Block, Heading> headings = [];
    private readonly OrderedDictionary<Syntax.Block, (FigureCall Call, string Label)> figures = [];
    private readonly List<NumberInText> numbers = [];

    /// <summary>The heading that the text being read stands under; null while nothing is to be recorded.</summary>
    private string? section = "";

    private BlockReader Text => new(new InlineReader(Reference, Record, InertText.Decode, SectionAnchor));

    public ReportDocument Read(string period, ReportRequest request)
    {
        var front = FrontMatter().Match(template.Markdown);
        var fields = Fields(front.Groups["fields"].Value);
        var blocks = Markdig.Markdown.Parse(template.Markdown[front.Length..], Markdown);
        if (template.LeavesOutMissing)
        {
            EmptyBlocks.Remove(blocks, template);
        }

        // Numbers come first, because a ref may point forward.
        section = null;
        Number(blocks);
        section = "";
        return new ReportDocument(
            fields.GetValueOrDefault("title", "Report"),
            fields.GetValueOrDefault("subtitle", period) + (request.PartialDates is { } dates ? $" ({dates})" : ""),
            period,
            request.Date,
            request.Synthetic,
            [.. blocks.SelectMany(Convert)])
        {
            Numbers = numbers,
            Publisher = request.Publisher,
            Disclaimer = request.Disclaimer,
            Logo = request.Logo,
            IsBrief = fields.GetValueOrDefault("layout", "full") switch
            {
                "brief" => true,
                "full" => false,
                var other => throw new InputException($"{template.Name}: layout: is full or brief, not '{other}'."),
            },
        };
    }

    private Dictionary<string, string> Fields(string text)
    {
        var fields = new Dictionary<string, string>();
        foreach (var line in text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = line.Split(':', 2, StringSplitOptions.TrimEntries);
            if (parts is not [("title" or "subtitle" or "layout") and var key, var value])
            {
                throw new InputException(
                    $"{template.Name}: the lines between '---' set only title:, subtitle: and layout:, not '{line}'.");
            }

            fields[key] = Span.TextOf(Inlines(value is ['"', .. var quoted, '"'] ? quoted : value));
        }

        return fields;
    }

    private void Number(Syntax.MarkdownDocument blocks)
    {
        var outline = new Outline();
        foreach (var block in blocks)
        {
            if (block is Syntax.HeadingBlock heading)
            {
                var kind = HeadingKind()
                    .Match((heading.Inline?.LastChild as Syntax.Inlines.LiteralInline)?.Content.ToString() ?? "");
                var text = Span.TextOf(Text.Prose([heading]))[..^kind.Length].Trim();
                headings[block] = outline.Heading(Math.Min(heading.Level, 3), text, kind.Groups[1].Value);
            }
            else if (template.FigureAt(block) is { Draft: { } draft } call
                && (draft.Content is not null || !template.LeavesOutMissing || template.IsReferredTo(call)))
            {
                figures[block] = (call, outline.Label(draft.Kind));
            }
        }
    }

    private IEnumerable<Block> Convert(Syntax.Block block) => block switch
    {
        Syntax.HeadingBlock when headings.TryGetValue(block, out var heading) => [Enter(heading)],
        _ when figures.TryGetValue(block, out var figure) =>
            [figure.Call.Draft!.Finish(figure.Label, Anchor(figure.Label), Inlines) with { Reads = figure.Call.Reads }],
        _ when template.FigureAt(block) is { Draft: { } empty } => [new Paragraph(Inlines(empty.Empty))],
        _ => Text.Read(block),
    };

    private Heading Enter(Heading heading)
    {
        section = heading.Level <= Heading.DeepestListed ? heading.FullText : section;
        return heading;
    }

    private (int Id, string Text)? Record(int marker)
    {
        if (section is null)
        {
            return null;
        }

        numbers.Add(new NumberInText(section, template.Numbers[marker].Text, template.Numbers[marker].Source));
        return (numbers.Count, numbers[^1].Text);
    }

    // As a heading's text, it cannot start a list or a quote.
    private List<Span> Inlines(string markdown) =>
        Text.Prose(Markdig.Markdown.Parse($"# {markdown.ReplaceLineEndings(" ")}", Markdown));

    private Span Reference(int number)
    {
        var reference = template.Calls[number];
        if (figures.Values.FirstOrDefault(figure => figure.Call.Answers(reference)).Label is { } label)
        {
            return new Span(label.Replace(' ', '\u00A0'), Link: Anchor(label));
        }

        log.Warn(
            $"{template.Name} refers to the figure '{reference.Name}', but does not show it with those arguments.");
        return new Span("(figure left out)");
    }

    /// <summary>Null for a section that is left out, to which nothing can link.</summary>
    private string? SectionAnchor(string name)
    {
        var names = new SectionNames([.. headings.Values], possible);
        var found = names.Named(name).FirstOrDefault();
        if (found is null && section is not null && !names.IsLeftOut(name))
        {
            log.Warn($"{template.Name} links to '#{name}', but has no such section."
                + (names.Nearest(name) is { } nearest ? $" Did you mean '{nearest}'?" : ""));
        }

        return found?.Anchor;
    }

    private static string Anchor(string label) => label.ToLowerInvariant().Replace(' ', '-').Replace('.', '-');

    [GeneratedRegex(@"\A\s*---[ \t]*\n(?<fields>[\s\S]*?)^---[ \t]*(\n|\z)", RegexOptions.Multiline)]
    private static partial Regex FrontMatter();

    [GeneratedRegex(@"\{\.(appendix|unnumbered)\}$")]
    private static partial Regex HeadingKind();
}
