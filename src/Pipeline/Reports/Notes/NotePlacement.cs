using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Pipeline.Reports.Notes;

/// <summary>Puts every passage of the notes into a report, and changes none of its section or figure numbers.</summary>
internal sealed class NotePlacement
{
    private const string Label = "Author's note";

    private readonly NotesFile notes;
    private readonly SectionNames names;
    private readonly IRunLog log;
    private readonly Dictionary<Heading, List<Block>> added = [];
    private readonly List<NewSection> newSections = [];
    private readonly HashSet<Block> bodyText = new(ReferenceEqualityComparer.Instance);

    private NotePlacement(NotesFile notes, SectionNames names, IRunLog log) =>
        (this.notes, this.names, this.log) = (notes, names, log);

    /// <param name="possible">Every heading of the template, also those that this report left out.</param>
    public static ReportDocument Insert(
        NotesFile notes, ReportDocument report, IReadOnlyList<string> possible, IRunLog log)
    {
        if (notes.Passages is not [var first, ..])
        {
            log.Warn($"The notes {notes.Name} are empty.");
            return report;
        }

        var names = new SectionNames([.. report.Blocks.OfType<Heading>()], possible);
        var mayBeTitle = names.Named(first.Heading) is [] && !names.IsLeftOut(first.Heading);
        var placement = new NotePlacement(mayBeTitle ? notes.WithTitle() : notes, names, log);
        placement.AssignSections();
        var (citations, section) = (new Citations(notes.Name, report.Numbers), "");
        var blocks = placement.Merge(report.Blocks).SelectMany(IEnumerable<Block> (block) =>
        {
            section = block is Heading { Level: <= Heading.DeepestListed } heading ? heading.FullText : section;
            if (block is not AuthorsNote note)
            {
                return [block];
            }

            List<Block> text = [.. note.Blocks.Select(own => citations.Resolve(own, section))];
            return note.Label == "" ? text : [note with { Blocks = text }];
        }).ToList();
        return report with { Blocks = blocks, Numbers = citations.Numbers };
    }

    private void AssignSections()
    {
        // The passage's parent headings, each with the blocks that its text goes into.
        var parents = new Stack<(int Level, List<Block> Text, NewSection? Section)>();
        foreach (var passage in notes.Passages)
        {
            while (parents.TryPeek(out var last) && last.Level >= passage.Level)
            {
                parents.Pop();
            }

            var (_, text, own) = parents.FirstOrDefault();
            if (SectionOf(passage) is { } named)
            {
                (text, own) = (added.GetValueOrDefault(named) ?? (added[named] = []), null);
            }
            else if (parents.Count == 0 || own is { Level: 1 } || names.IsLeftOut(passage.Heading))
            {
                var level = own is null || names.IsLeftOut(passage.Heading) ? 1 : 2;
                own = new NewSection(level, passage.Heading == "" ? "Notes" : passage.Heading, text = []);
                newSections.Add(own);
            }
            else
            {
                text.Add(new Heading(3, "", passage.Heading, $"note-line-{passage.Line}"));
                bodyText.UnionWith(passage.IsBody ? [text[^1]] : []);
            }

            text.AddRange(passage.Blocks);
            bodyText.UnionWith(passage.IsBody ? passage.Blocks : []);
            parents.Push((passage.Level, text, own));
        }
    }

    private Heading? SectionOf(Passage passage)
    {
        var (written, place) = (passage.Heading, $"{notes.Name}, line {passage.Line}");
        if (written == "")
        {
            return null;
        }

        var named = names.Named(written);
        if (named is [var first, var second, ..] && first.Level == second.Level)
        {
            log.Warn($"{place}: several sections are called '{written}', and the note is in '{first.FullText}'. "
                + "For another, write its number too.");
        }
        else if (named is [] && names.IsLeftOut(written))
        {
            log.Warn($"{place}: this report leaves out the section '{written}', so the note is a section of its own.");
        }
        else if (named is [] && names.Nearest(written) is { } nearest)
        {
            log.Warn($"{place}: no section is called '{written}', so the note keeps that heading. "
                + $"Did you mean '{nearest}'?");
        }

        return named.FirstOrDefault();
    }

    private List<Block> Merge(IReadOnlyList<Block> report)
    {
        List<Block> blocks = [.. report];
        foreach (var (section, text) in added)
        {
            // Before any subsection, to which it would seem to belong.
            var next = blocks.FindIndex(blocks.IndexOf(section) + 1, block => block is Heading);
            blocks.InsertRange(next < 0 ? blocks.Count : next, Notes(text));
        }

        var numbered = blocks.OfType<Heading>()
            .Where(heading => heading is { Level: 1, Number: [>= '1' and <= '9', ..] })
            .ToList();
        var appendix = blocks.FindIndex(
            numbered is [.., var last] ? blocks.IndexOf(last) : 0,
            block => block is Heading { Level: 1, Number: ['A', ..] });
        blocks.InsertRange(appendix < 0 ? blocks.Count : appendix, NewSectionBlocks(numbered.Count));
        return blocks;
    }

    private IEnumerable<Block> NewSectionBlocks(int numberedBefore)
    {
        var (section, subsection) = (numberedBefore, 0);
        foreach (var (index, (level, title, text)) in newSections.Index())
        {
            (section, subsection) = level == 1 ? (section + 1, 0) : (section, subsection + 1);
            var number = numberedBefore == 0 ? "" : level == 1 ? $"{section}" : $"{section}.{subsection}";
            yield return new Heading(level, number, title, $"note-section-{index + 1}");
            foreach (var note in Notes(text))
            {
                yield return note;
            }
        }
    }

    /// <summary>A note for each run of blocks that are set alike. One of body text has no label.</summary>
    private IEnumerable<AuthorsNote> Notes(List<Block> text)
    {
        for (var first = 0; first < text.Count;)
        {
            var isBody = bodyText.Contains(text[first]);
            List<Block> run = [.. text.Skip(first).TakeWhile(block => bodyText.Contains(block) == isBody)];
            yield return new(isBody ? "" : notes.Title is null ? Label : $"{Label}: {notes.Title}", run);
            first += run.Count;
        }
    }

    private sealed record NewSection(int Level, string Title, List<Block> Text);
}
