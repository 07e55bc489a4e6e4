using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>A <c>needs</c> block of a template, and the heading that it stands under.</summary>
internal sealed record SectionNeeds(string Heading, string Needs);

/// <summary>What a template and its parts say, whichever way their conditions go. Nothing is run.</summary>
internal sealed partial class TemplateScan
{
    private readonly TemplateLibrary library;
    private readonly List<SectionNeeds> blocks = [];
    private readonly List<string> tables = [];
    private readonly HashSet<string> open = [];
    private readonly List<string> headings = [];
    private string heading = "";

    private TemplateScan(TemplateLibrary library) => this.library = library;

    /// <summary>Every block whose needs are written out, in reading order.</summary>
    public IReadOnlyList<SectionNeeds> Blocks => [.. blocks.Distinct()];

    /// <summary>The sections that a report could have, with … for the words that the data decides.</summary>
    public IReadOnlyList<string> Headings => [.. headings.Where(text => text != "").Distinct()];

    /// <summary>The names in its queries, figures and needs, in reading order. It may read any of them.</summary>
    public IReadOnlyList<string> Tables => [.. tables.Distinct()];

    public static TemplateScan Of(TemplateLibrary library)
    {
        var scan = new TemplateScan(library);
        scan.Read(library.Template());
        return scan;
    }

    private void Read(TemplateFile file)
    {
        if (!open.Add(file.Name))
        {
            return;
        }

        foreach (var groups in Landmark().Matches(file.Text).Select(match => match.Groups))
        {
            var (tag, text) = (groups["tag"].Value, groups["text"].Value);
            tables.AddRange(SqlText.Names(groups["sql"].Value));
            if (groups["heading"].Success)
            {
                // A heading with no words of its own, such as a date, is part of the section before it.
                var written = Markup().Replace(groups["heading"].Value, "…").Trim();
                heading = written.Any(char.IsLetterOrDigit) ? written : heading;
                headings.Add(heading);
            }
            else if (tag == "needs")
            {
                blocks.Add(new SectionNeeds(heading, text));
                tables.AddRange(SqlText.Names(text));
            }
            else if (tag == "figure" && library.FindFigure(text) is { } figure)
            {
                tables.AddRange(SqlText.Names(FigureQuery().Match(figure.Text).Value));
            }
            else if (tag.StartsWith("include") && library.FindPart(text) is { } part)
            {
                Read(part);
            }
        }

        open.Remove(file.Name);
    }

    [GeneratedRegex("""
        \{%-?\s*comment\b[\s\S]*?endcomment\s*-?%\}
        | ^\#{1,2}\ (?<heading>.+?)(\{\.\w+\})?\s*$
        | \{%-?\s*(?<tag>needs|include|include_last|figure)\s+(?<quote>['"])(?<text>[\s\S]*?)\k<quote>
        | \{%-?\s*query\s+\w+\s*-?%\}(?<sql>[\s\S]*?)\{%
        | \bmetrics\.(?<sql>\w+)
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Landmark();

    [GeneratedRegex(@"^query:.*(\n( .*)?)*", RegexOptions.Multiline)]
    private static partial Regex FigureQuery();

    [GeneratedRegex(@"\{\{.*?\}\}|\{%.*%\}")]
    private static partial Regex Markup();
}
