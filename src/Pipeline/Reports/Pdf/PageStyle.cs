using MigraDocCore.DocumentObjectModel;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>
/// A kind of paragraph. Lines are spaced exactly, so that the <see cref="PagePlanner"/> can predict heights.
/// </summary>
internal sealed record PageStyle(
    TextStyle Text, double Leading, Rgb Color, double Before = 0, double After = 0, double Indent = 0)
{
    public const double PageWidth = 612;
    public const double PageHeight = 792;
    public const double TopMargin = 56;
    public const double BottomMargin = 60;
    public const double TextWidth = ChartDrawing.Width;
    public const double SideMargin = (PageWidth - TextWidth) / 2;
    public const double TextHeight = PageHeight - TopMargin - BottomMargin;

    public const double RuleWidth = 0.6;

    /// <summary>The space below a figure or table.</summary>
    public const double FigureGap = 12;

    public static PageStyle Body { get; } = new(new(9.5), 14, Rgb.Ink, After: 7);

    public static PageStyle Note { get; } = new(new(8.5), 12, Rgb.Muted, After: 10, Indent: 9);

    public static PageStyle Listing { get; } = Note with { Color = Rgb.Ink };

    public static PageStyle AuthorsLabel { get; } = new(new(8.5, Bold: true), 12, Rgb.Author, Before: 10, After: 3);

    public static PageStyle Caption { get; } = new(new(9), 12, Rgb.Ink, Before: 10, After: 4);

    public static PageStyle Title { get; } = Caption with { Text = new(9.5, Bold: true), After = 1 };

    public static PageStyle Subtitle { get; } = new(new(8.5), 11, Rgb.Muted, After: 4);

    public static PageStyle Footnote { get; } = new(new(7.5), 9.5, Rgb.Muted, Before: 2.5);

    public double Width => TextWidth - Indent;

    public static PageStyle Item(int depth, bool isLast) =>
        Body with { After = isLast ? Body.After : 4, Indent = 16 * (depth + 1) };

    public static PageStyle Heading(int level) => level switch
    {
        1 => new(new(15, Bold: true), 21, Rgb.Accent, Before: 20, After: 9),
        2 => new(new(11.5, Bold: true), 15, Rgb.Accent, Before: 13, After: 5),
        _ => new(new(9.5, Bold: true), 14, Rgb.Accent, Before: 9, After: 3),
    };

    public static Color ToColor(Rgb color) => new(color.Red, color.Green, color.Blue);

    /// <summary>Smaller type, with lines that close up faster than the letters shrink.</summary>
    public PageStyle Scaled(double scale) => this with
    {
        Text = Text with { Size = Text.Size * scale },
        Leading = Leading * scale * scale,
        After = After * scale * scale,
    };

    public Rgb ColorOf(Span span) => span.Link is not null ? Rgb.Link : span.Code ? Rgb.Accent : Color;

    /// <summary>The height of the lines, without the space around them.</summary>
    public double Height(IReadOnlyList<Span> spans, double? width = null) =>
        LineBreaker.Lines(spans, Text, width ?? Width).Count * Leading;

    public void Write(
        MigraDocCore.DocumentObjectModel.Paragraph paragraph, IReadOnlyList<Span> spans, double? width = null)
    {
        var format = paragraph.Format;
        (format.Font.Size, format.Font.Bold, format.Font.Color) = (Text.Size, Text.Bold, ToColor(Color));
        (format.LineSpacingRule, format.LineSpacing) = (LineSpacingRule.Exactly, Leading);
        (format.SpaceBefore, format.SpaceAfter, format.LeftIndent) = (Before, After, Indent);
        foreach (var (index, line) in LineBreaker.Lines(spans, Text, width ?? Width).Index())
        {
            if (index > 0)
            {
                paragraph.AddLineBreak();
            }

            line.ForEach(span => Write(paragraph, span));
        }
    }

    private void Write(MigraDocCore.DocumentObjectModel.Paragraph paragraph, Span span)
    {
        if (span is { Bold: false, Italic: false, Code: false, Link: null })
        {
            paragraph.AddText(span.Text);
            return;
        }

        var run = span.Link is null
            ? paragraph.AddFormattedText(span.Text)
            : paragraph.AddHyperlink(span.Link).AddFormattedText(span.Text);
        (run.Bold, run.Italic) = (span.Bold || Text.Bold, span.Italic);
        run.Color = ToColor(ColorOf(span));
    }
}
