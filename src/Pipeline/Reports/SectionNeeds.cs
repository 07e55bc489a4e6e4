using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Pipeline.Reports;

/// <summary>A <c>needs</c> block of a template, and the heading that it stands under.</summary>
internal sealed partial record SectionNeeds(string Heading, string Needs)
{
    /// <summary>
    /// Every block whose needs are written out, in reading order. Parts are followed; nothing is run.
    /// </summary>
    public static IReadOnlyList<SectionNeeds> Scan(string templateFile)
    {
        var library = new TemplateLibrary(templateFile);
        var found = new List<SectionNeeds>();
        var open = new HashSet<string>();
        var heading = "";
        Read(library.Template());
        return [.. found.Distinct()];

        void Read(TemplateFile file)
        {
            if (!open.Add(file.Name))
            {
                return;
            }

            foreach (var groups in Landmark().Matches(file.Text).Select(match => match.Groups))
            {
                if (groups["heading"].Success)
                {
                    // A heading with no words of its own, such as a date, is part of the section before it.
                    var written = Markup().Replace(groups["heading"].Value, "…").Trim();
                    heading = written.Any(char.IsLetterOrDigit) ? written : heading;
                }
                else if (groups["tag"].Value == "needs")
                {
                    found.Add(new SectionNeeds(heading, groups["text"].Value));
                }
                else if (groups["tag"].Value == "include")
                {
                    Read(library.Part(groups["text"].Value));
                }
            }

            open.Remove(file.Name);
        }
    }

    [GeneratedRegex("""
        \{%-?\s*comment\b[\s\S]*?endcomment\s*-?%\}
        | ^\#{1,2}\ (?<heading>.+?)(\{\.\w+\})?\s*$
        | \{%-?\s*(?<tag>needs|include)\s+(?<quote>['"])(?<text>[\s\S]*?)\k<quote>
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Landmark();

    [GeneratedRegex(@"\{\{.*?\}\}|\{%.*%\}")]
    private static partial Regex Markup();
}
