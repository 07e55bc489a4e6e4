using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>
/// A finished report, independent of format. All its text is plain, and every writer escapes it in its own way.
/// </summary>
internal sealed record ReportDocument(
    string Title, string Subtitle, string Period, DateOnly Date, bool Synthetic, IReadOnlyList<Block> Blocks)
{
    public const string SyntheticMark = "Synthetic data";

    public const string SyntheticNotice =
        "Synthetic data. The areas and every number in this report are simulated, and describe no real market.";

    public const string UsualDisclaimer =
        "This is not a publication of the California ISO or its Department of Market Monitoring.";

    /// <summary>Says whose publication this is, or is not.</summary>
    public string Disclaimer { get; init; } = UsualDisclaimer;

    public string Imprint => $"Made with RseReports {ProgramVersion.Number}. {Disclaimer}";

    public IReadOnlyList<NumberInText> Numbers { get; init; } = [];

    /// <summary>The name of each area in the data, by its code.</summary>
    public IReadOnlyDictionary<string, string> AreaNames { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether a title block above the text takes the place of the cover and the contents.</summary>
    public bool IsBrief { get; init; }

    public string? Publisher { get; init; }

    public Logo? Logo { get; init; }

    public int Edition { get; init; } = 1;

    /// <summary>Says which edition this one supersedes; null for the first.</summary>
    public string? EditionNotice { get; init; }

    /// <summary>Why this edition was made, in the publisher's words.</summary>
    public string? Reason { get; init; }

    /// <summary>For the cover. Empty for a first edition.</summary>
    public string EditionLine => $"{EditionNotice} {(Reason is null ? "" : $"Reason: {Reason}")}".Trim();

    /// <summary>The period and any later edition, for a running footer.</summary>
    public string Issue => Edition == 1 ? Period : $"{Period} · Edition {Edition}";

    /// <summary>The publisher, if there is one, and the date.</summary>
    public string Byline => (Publisher is null ? "" : $"{Publisher} · ") + ValueFormat.Default.Write(Date);

    /// <summary>For the title of a file or a window.</summary>
    public string FullTitle =>
        $"{Title}: {Subtitle}{(Edition == 1 ? "" : $", edition {Edition}")}{(Synthetic ? " (synthetic data)" : "")}";

    public IEnumerable<Heading> Contents =>
        Blocks.OfType<Heading>().Where(heading => heading.Level <= Heading.DeepestListed);
}

/// <param name="Source">Null for a number that a template worked out by itself.</param>
internal sealed record NumberInText(string Section, string Text, SourceCell? Source);

/// <param name="Link">The anchor of the figure or section that the text refers to.</param>
internal sealed record Span(string Text, bool Bold = false, bool Code = false, string? Link = null)
{
    public bool Italic { get; init; }

    /// <summary>The footnote whose mark this is. The span's own text is then the footnote's number.</summary>
    public IReadOnlyList<Span>? Footnote { get; init; }

    /// <summary>The relative address of a file that the text links to. Only the site has such links.</summary>
    public string? Href { get; init; }

    /// <summary>
    /// Where in the text each recorded number stands, and its line in numbers.csv; null if none does.
    /// </summary>
    public IReadOnlyList<(int Id, int Start, int Length)>? Numbers { get; init; }

    /// <summary>The marks of the footnotes in a block, in reading order.</summary>
    public static IEnumerable<Span> MarksIn(Block? block) => (block switch
    {
        Paragraph paragraph => paragraph.Text,
        Note note => note.Text,
        AuthorsNote note => note.Blocks.SelectMany(MarksIn),
        ItemList list => list.Items.SelectMany(item => item.Text.Concat(MarksIn(item.Sublist))),
        TextTable table => table.Rows.SelectMany(row => row).SelectMany(cell => cell.Text),
        _ => [],
    }).Where(span => span.Footnote is not null);

    public static string TextOf(IEnumerable<Span> spans) => string.Concat(spans.Select(span => span.Text));

    /// <summary>Joins consecutive spans that have the same style.</summary>
    public static List<Span> Merge(IEnumerable<Span> spans)
    {
        var merged = new List<Span>();
        foreach (var span in spans)
        {
            if (merged is [.., var last] && last.IsStyledLike(span))
            {
                merged[^1] = last with { Text = last.Text + span.Text };
            }
            else
            {
                merged.Add(span);
            }
        }

        return merged;
    }

    /// <summary>Groups consecutive spans that have the same link, or none.</summary>
    public static List<(string? Link, List<Span> Spans)> ByLink(IEnumerable<Span> spans)
    {
        List<(string? Link, List<Span> Spans)> runs = [];
        foreach (var span in spans)
        {
            if (runs is not [.., var last] || last.Link != span.Link)
            {
                runs.Add((span.Link, []));
            }

            runs[^1].Spans.Add(span);
        }

        return runs;
    }

    public bool IsStyledLike(Span other) =>
        (Bold, Italic, Code, Link, Footnote) == (other.Bold, other.Italic, other.Code, other.Link, other.Footnote);
}

internal abstract record Block;

/// <param name="Number">"2", "2.1", "Appendix A", or empty.</param>
internal sealed record Heading(int Level, string Number, string Text, string Anchor) : Block
{
    public const int DeepestListed = 2;

    public string FullText => Number == "" ? Text : Number.Contains(' ') ? $"{Number}. {Text}" : $"{Number} {Text}";
}

internal sealed record Paragraph(IReadOnlyList<Span> Text) : Block;

/// <summary>A remark set apart from the text.</summary>
internal sealed record Note(IReadOnlyList<Span> Text) : Block;

/// <summary>What follows starts a new page, in the formats that have pages.</summary>
internal sealed record PageBreak : Block;

internal sealed record Listing(string Code) : Block;

/// <summary>What the author wrote by hand. Every format sets it apart from what follows from the data.</summary>
internal sealed record AuthorsNote(string Label, IReadOnlyList<Block> Blocks) : Block;

internal sealed record ItemList(bool Numbered, IReadOnlyList<ListItem> Items, int FirstNumber = 1) : Block;

internal sealed record ListItem(IReadOnlyList<Span> Text, ItemList? Sublist);

/// <param name="Label">"Figure 2.1" or "Table A.1".</param>
/// <param name="Content">
/// A chart, a <see cref="TextTable"/>, or a <see cref="Note"/> when there is nothing to show.
/// </param>
internal sealed record Figure(
    string Label,
    string Anchor,
    string Caption,
    Block Content,
    IReadOnlyList<Span> Footnote,
    string FileStem,
    ResultTable Rows) : Block
{
    /// <summary>The finding, which stands above the caption. Empty if it has none.</summary>
    public IReadOnlyList<Span> Title { get; init; } = [];

    /// <summary>The label, the title and the caption, as one line.</summary>
    public string FullText =>
        Title.Count == 0 ? $"{Label}. {Caption}" : $"{Label}. {Span.TextOf(Title).TrimEnd('.')}. {Caption}";

    /// <summary>The names in its query, among which are the tables that it reads.</summary>
    public IReadOnlyCollection<string> Reads { get; init; } = [];

    public string CsvPath => CsvPathOf(FileStem);

    public string SvgPath => $"figures/{FileStem}.svg";

    public static string CsvPathOf(string fileStem) => $"figures/{fileStem}.csv";
}
