using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>What some text or figure of a template needs, and the heading that it stands under.</summary>
/// <param name="IsSure">Whether it is printed whenever its needs are met, whatever happened in the period.</param>
internal sealed record SectionNeeds(string Heading, string Needs, bool IsSure);

/// <summary>The headings, sections and needs of a template and its parts, found without running them.</summary>
internal sealed partial class TemplateScan
{
    private readonly TemplateLibrary library;
    private readonly List<SectionNeeds> blocks = [];
    private readonly HashSet<string> open = [];
    private readonly List<string> headings = [];
    private readonly List<SectionTag> sections = [];
    private readonly Stack<SectionTag> within = [];

    // One for each open block.
    private readonly Stack<Guard> guards = [];
    private string heading = "";

    // The section and the subsection that are open, each with the guards around its heading.
    private List<(string Heading, Guard[] Guards)> under = [];

    private TemplateScan(TemplateLibrary library) => this.library = library;

    /// <summary>The needs that are written out around any text or figure, in reading order. Empty if none.</summary>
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
                under = heading != written ? under
                    : [.. under.Take(groups[0].Value.StartsWith("##") ? 1 : 0), (heading, [.. guards.Reverse()])];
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
            else if (tag is "needs" or "if" or "unless" or "case" or "for")
            {
                guards.Push(tag == "needs" ? new Guard(text, IsSure: true) : Tested(tag == "if" ? text : ""));
            }
            else if (groups["next"].Success && guards.TryPop(out var before))
            {
                // The other branch of a test for data mostly says that the data is missing, which fills nothing.
                var needs = Tested(text).Needs is not "" and var own ? own : before.Needs;
                guards.Push(new Guard(needs, IsSure: false)
                {
                    IsElse = groups["next"].Value == "else",
                    FollowsText = before.FollowsText && before.HasText,
                });
            }
            else if (groups["end"].Success && guards.TryPop(out var last))
            {
                if (last is { Needs: "", IsElse: true, FollowsText: true, HasText: true })
                {
                    AddContent(isText: true);
                }
            }
            else if (groups["content"].Success)
            {
                AddContent(isText: groups["content"].Length == groups[0].Length);
            }
            else if (tag.StartsWith("include") && library.FindPart(text) is { } part)
            {
                Read(part);
            }
        }

        open.Remove(file.Name);
    }

    // A figure with nothing to show is left out, so only text is sure.
    private void AddContent(bool isText)
    {
        if (guards.TryPeek(out var innermost))
        {
            innermost.HasText |= isText;
        }

        blocks.AddRange(
            from each in under
            let all = each.Guards.Concat(guards.Reverse()).ToList()
            select new SectionNeeds(
                each.Heading,
                string.Join("; ", all.Select(guard => guard.Needs).Except([""])),
                isText && all.TrueForAll(guard => guard.IsSure)));
    }

    // Whether a table has rows depends on what happened, which only running the report can tell.
    private static Guard Tested(string condition) => new(
        string.Join("; ", HasData().Matches(condition).SelectMany(test => test.Groups["needs"].Value.Split(';'))
            .Select(need => RowsOf().Replace(need.Trim(), "$1"))),
        IsSure: condition != "" && HasData().Replace(condition, "").Trim(' ', '-') == ""
            && !RowsOf().IsMatch(condition) && !condition.Contains(".size"));

    [GeneratedRegex("""
        \{%-?\s*(?<skipped>comment|query|lacking)\b[\s\S]*?end\k<skipped>\s*-?%\}
        | \A---\s[\s\S]*?^---
        | ^\#{1,2}\ (?<heading>.+?)(\{\.\w+\})?\s*$
        | \{%-?\s*(
            (?<tag>needs|include|include_last|section|results)\s+(?<quote>['"])(?<text>[\s\S]*?)\k<quote>
            | (?<tag>endsection|needs)\b | (?<tag>if|unless|case|for)\b(?<text>[^%]*)
            | (?<next>elsif|else)\b(?<text>[^%]*) | (?<end>end(needs|if|unless|case|for))\b
            | (?<content>figure)\b | )[\s\S]*?%\}
        | ^\#{3,}.* | (?<content>\w+)
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Landmark();

    [GeneratedRegex(@"rows\((\w+)\)")]
    private static partial Regex RowsOf();

    [GeneratedRegex(@"(^\s*|\band\s+)(has(\.(?<needs>\w+)|\['(?<needs>[^']*)'\])|metrics\.(?<needs>\w+)\.size > 0)"
        + @"(?!.*\bor\b)")]
    private static partial Regex HasData();

    [GeneratedRegex(@"\{\{.*?\}\}|\{%.*%\}")]
    private static partial Regex Markup();

    /// <summary>A block, or one branch of it, and the data that it tests for.</summary>
    /// <param name="IsSure">Whether it tests nothing else.</param>
    private sealed record Guard(string Needs, bool IsSure)
    {
        public bool IsElse { get; init; }

        /// <summary>Whether every branch before it has text.</summary>
        public bool FollowsText { get; init; } = true;

        public bool HasText { get; set; }
    }
}
