using DocumentFormat.OpenXml;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using static RseReports.Pipeline.Reports.Writers.Word.WordText;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>The cover, the contents and the report's blocks.</summary>
internal sealed class WordBody(ReportDocument report, WordPictures pictures)
{
    private readonly Dictionary<Chart, (byte[] Png, double Height)> charts = report.Blocks.OfType<Figure>()
        .Select(figure => figure.Content).OfType<Chart>().Distinct().AsParallel()
        .ToDictionary(chart => chart, chart => ChartPicture.Of(chart, report.Synthetic));

    private readonly List<W.AbstractNum> lists = [];
    private int bookmarks;

    /// <summary>Each list has a definition of its own, so that each starts at its own number.</summary>
    public W.Numbering Numbering() => new(
    [
        .. lists,
        .. lists.Select(list => list.AbstractNumberId!.Value)
            .Select(id => new W.NumberingInstance(new W.AbstractNumId { Val = id }) { NumberID = id }),
    ]);

    public IEnumerable<OpenXmlElement> Write()
    {
        IEnumerable<OpenXmlElement>[] pages = report.IsBrief ? [Cover()] : [Cover(), Contents()];
        var parts = pages.Select(page => page.ToList()).Append([]).ToList();
        foreach (var block in report.Blocks)
        {
            parts[^1].AddRange(block is PageBreak ? [] : Write(block));
            parts.AddRange(block is PageBreak ? [[]] : []);
        }

        // A break of its own could fall at the top of a page, and leave that empty.
        var starts = parts.Skip(report.IsBrief ? 2 : 1).Select(part => part.FirstOrDefault());
        foreach (var first in starts.OfType<W.Paragraph>())
        {
            first.ParagraphProperties!.PageBreakBefore = new();
        }

        return parts.SelectMany(part => part);
    }

    private static W.Run Field(W.FieldCharValues part) => new(new W.FieldChar { FieldCharType = part });

    private IEnumerable<OpenXmlElement> Cover()
    {
        if (report.Logo is { } logo)
        {
            var picture = Paragraph("Normal", pictures.Logo(logo));
            picture.ParagraphProperties!.Shading = logo.IsLight ? WordStyles.Fill(Rgb.Accent) : null;
            yield return picture;
        }

        (string Style, string Text)[] lines =
        [
            ("Title", report.Title), ("Subtitle", report.Subtitle), ("Normal", report.Byline),
            ("Normal", report.EditionLine), ("Warning", report.Synthetic ? ReportDocument.SyntheticNotice : ""),
            ("Figure Note", report.Imprint),
        ];
        foreach (var (style, text) in lines.Where(line => line.Text != ""))
        {
            yield return Paragraph(style, text);
        }
    }

    /// <summary>A field that Word can update. It has links and no page numbers, which only Word could know.</summary>
    private IEnumerable<OpenXmlElement> Contents()
    {
        var entries = report.Contents
            .Select(heading => Paragraph($"toc {heading.Level}", Inline([new(heading.FullText, Link: heading.Anchor)])))
            .ToList();
        if (entries is not [var first, ..])
        {
            return [];
        }

        var code = new W.Run(new W.FieldCode(@"TOC \o ""1-2"" \h \n"));
        foreach (var run in new[] { Field(W.FieldCharValues.Separate), code, Field(W.FieldCharValues.Begin) })
        {
            first.InsertAt(run, 1);
        }

        entries[^1].Append(Field(W.FieldCharValues.End));
        return entries.Prepend(Paragraph("TOC Heading", "Contents"));
    }

    private IEnumerable<OpenXmlElement> Write(Block block) => block switch
    {
        Heading heading => [Paragraph($"heading {heading.Level}", Marked(heading.Anchor, [new(heading.FullText)]))],
        Documents.Paragraph { Text: var text } =>
            [Paragraph("Normal", Inline(text)).KeptWithNext(Span.TextOf(text).EndsWith(':'))],
        Note note => [Paragraph("Quote", Inline(note.Text))],
        AuthorsNote note =>
        [
            WordTable.Barred([Paragraph("Note Heading", note.Label), .. note.Blocks.SelectMany(Write)]),
            Paragraph("Figure Note"),
        ],
        Listing listing =>
        [
            Paragraph("Code", listing.Code.Split('\n')
                .SelectMany(line => new[] { new W.Run(new W.Break()), Run(new Span(line, Code: true)) }).Skip(1)),
        ],
        ItemList list => Items(list, 0),
        TextTable table => WordTable.Write(table, []),
        _ => Write((Figure)block),
    };

    private IEnumerable<OpenXmlElement> Write(Figure figure)
    {
        var label = new Span($"{figure.Label}.", Bold: true);
        var (titled, note) = (figure.Title.Count > 0, figure.Footnote);
        var title = titled ? new Span($" {Span.TextOf(figure.Title)}", Bold: true) : new Span($" {figure.Caption}");
        OpenXmlElement[] below = note.Count > 0 ? [Paragraph("Figure Note", Inline(note))] : [];
        return
        [
            Paragraph("caption", Marked(figure.Anchor, [label, title])),
            .. titled ? [Paragraph("Figure Subtitle", figure.Caption)] : Array.Empty<OpenXmlElement>(),
            .. figure.Content switch
            {
                TextTable table => WordTable.Write(table, note),
                Chart chart => below.Prepend(
                    Paragraph("Normal", pictures.Chart(figure, charts[chart].Png, charts[chart].Height))
                        .KeptWithNext(note.Count > 0)),
                var other => Write(other).Concat(below),
            },
        ];
    }

    private IEnumerable<OpenXmlElement> Items(ItemList list, int depth)
    {
        const int Indent = 320;
        var id = lists.Count + 1;
        lists.Add(new W.AbstractNum(new W.Level
        {
            LevelIndex = 0,
            StartNumberingValue = new() { Val = list.FirstNumber },
            NumberingFormat =
                new() { Val = list.Numbered ? W.NumberFormatValues.Decimal : W.NumberFormatValues.Bullet },
            LevelText = new() { Val = list.Numbered ? "%1." : depth == 0 ? "•" : "–" },
            PreviousParagraphProperties = new(
                new W.Indentation { Left = $"{Indent * (depth + 1)}", Hanging = $"{Indent}" }),
        })
        { AbstractNumberId = id });
        return list.Items.SelectMany(item =>
        {
            var line = Paragraph("List Paragraph", Inline(item.Text));
            line.ParagraphProperties!.NumberingProperties =
                new(new W.NumberingLevelReference { Val = 0 }, new W.NumberingId { Val = id });
            return (item.Sublist is null ? [] : Items(item.Sublist, depth + 1)).Prepend(line);
        });
    }

    /// <summary>Text that links can lead to.</summary>
    private OpenXmlElement[] Marked(string anchor, IEnumerable<Span> text) =>
    [
        new W.BookmarkStart { Id = $"{++bookmarks}", Name = BookmarkName(anchor) },
        .. Inline(text),
        new W.BookmarkEnd { Id = $"{bookmarks}" },
    ];
}
