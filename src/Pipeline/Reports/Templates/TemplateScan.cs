using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>A <c>needs</c> block of a template, and the heading that it stands under.</summary>
internal sealed record SectionNeeds(string Heading, string Needs);

/// <summary>The headings, sections and needs of a template and its parts, found without running them.</summary>
internal sealed partial class TemplateScan
{
    private readonly TemplateLibrary library;
    private readonly List<SectionNeeds> blocks = [];
    private readonly HashSet<string> open = [];
    private readonly List<string> headings = [];
    private readonly List<SectionTag> sections = [];
    private readonly Stack<SectionTag> within = [];
    private string heading = "";

    private TemplateScan(TemplateLibrary library) => this.library = library;

    /// <summary>Every block whose needs are written out, in reading order.</summary>
    public IReadOnlyList<SectionNeeds> Blocks => [.. blocks.Distinct()];

    /// <summary>The sections that a report could have, with … for the words that the data decides.</summary>
    public IReadOnlyList<string> Headings => [.. headings.Where(text => text != "").Distinct()];

    public IReadOnlyList<SectionTag> Sections => sections;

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
            if (groups["heading"].Success)
            {
                // A heading with no words of its own, such as a date, is part of the section before it.
                var written = Markup().Replace(groups["heading"].Value, "…").Trim();
                heading = written.Any(char.IsLetterOrDigit) ? written : heading;
                headings.Add(heading);
                if (heading == written && within.TryPeek(out var section))
                {
                    section.Heading ??= heading;
                }
            }
            else if (tag == "section")
            {
                within.Push(new SectionTag(text));
                sections.Add(within.Peek());
            }
            else if (tag == "endsection")
            {
                within.TryPop(out _);
            }
            else if (tag == "results")
            {
                within.ToList().ForEach(each => each.Results.AddRange(text.Split(',', StringSplitOptions.TrimEntries)));
            }
            else if (tag == "needs")
            {
                blocks.Add(new SectionNeeds(heading, text));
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
        | \{%-?\s*(?<tag>endsection)\b
        | \{%-?\s*(?<tag>needs|include|include_last|section|results)\s+(?<quote>['"])(?<text>[\s\S]*?)\k<quote>
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Landmark();

    [GeneratedRegex(@"\{\{.*?\}\}|\{%.*%\}")]
    private static partial Regex Markup();
}
