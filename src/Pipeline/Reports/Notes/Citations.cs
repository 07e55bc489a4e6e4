using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Notes;

/// <summary>
/// In notes, <c>[[id]]</c> prints a number of the report's text, and <c>[[=12]]</c> prints 12. Footnotes are numbered
/// on the way.
/// </summary>
internal sealed partial class Citations(string notesName, IReadOnlyList<NumberInText> printed)
{
    private int footnotes;

    /// <summary>The report's numbers, and then those that the notes cite.</summary>
    public List<NumberInText> Numbers { get; } = [.. printed];

    [GeneratedRegex(@"\[\[\s*(?:(?<id>\w+)|=(?<typed>[^\]]+?))\s*\]\]")]
    public static partial Regex Pattern();

    /// <param name="section">The heading that it stands under.</param>
    public Block Resolve(Block block, string section)
    {
        List<Span> Text(IReadOnlyList<Span> spans) => [.. spans.Select(span => Resolve(span, section))];
        ItemList List(ItemList list) => list with
        {
            Items = [.. list.Items.Select(
                item => new ListItem(Text(item.Text), item.Sublist is { } own ? List(own) : null))],
        };
        string Plain(string text) => Resolve(new Span(text), section).Text;
        return block switch
        {
            Heading heading => heading with { Text = Plain(heading.Text) },
            Paragraph paragraph => new Paragraph(Text(paragraph.Text)),
            Note note => new Note(Text(note.Text)),
            ItemList list => List(list),
            TextTable table => table with
            {
                Columns = [.. table.Columns.Select(column => column with { Title = Plain(column.Title) })],
                Rows = [.. table.Rows.Select(row => row.Select(cell => cell with { Text = Text(cell.Text) }).ToList())],
            },
            _ => block,
        };
    }

    private Span Resolve(Span span, string section)
    {
        if (span.Footnote is { } footnote)
        {
            return span with { Text = $"{++footnotes}", Footnote = [.. footnote.Select(own => Resolve(own, section))] };
        }

        var shift = 0;
        List<(int, int, int)> places = [];
        var text = span.Code ? span.Text : Pattern().Replace(span.Text, citation =>
        {
            var shown = citation.Groups["typed"].Value;
            if (citation.Groups["id"] is { Success: true, Value: var id })
            {
                Numbers.Add(Find(id) with { Section = section });
                shown = Numbers[^1].Text;
                places.Add((Numbers.Count, citation.Index + shift, shown.Length));
            }

            shift += shown.Length - citation.Length;
            return shown;
        });
        return span with { Text = text, Numbers = places.Count == 0 ? null : places };
    }

    private NumberInText Find(string id) =>
        printed.FirstOrDefault(number => id.Equals(number.Source?.Id, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"The notes {notesName} cite [[{id}]], but this report's text has no number with that id. "
            + "Take one from numbers.csv.");
}
