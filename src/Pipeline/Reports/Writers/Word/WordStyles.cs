using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Pdf;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>The PDF's kinds of paragraph as Word's styles, under Word's own names where it has one.</summary>
internal static class WordStyles
{
    /// <summary>Every reviewer has it, unlike Inter, and it is a little narrower.</summary>
    private const string Typeface = "Arial";

    public static W.Styles All() => new(
    [
        new W.DocDefaults(new W.RunPropertiesDefault(new W.RunPropertiesBaseStyle
        {
            RunFonts = new() { Ascii = Typeface, HighAnsi = Typeface, ComplexScript = Typeface },
            Languages = new() { Val = "en-US" },
        })),
        Style("Normal", PageStyle.Body),
        Style("Title", new(new(26, Bold: true), 32, Rgb.Accent, Before: 12, After: 6)),
        Style("Subtitle", new(new(15), 20, Rgb.Accent, After: 14)),
        Style("Warning", PageStyle.Body with { Text = new(9.5, Bold: true), Color = Rgb.Warning }),
        Style("TOC Heading", PageStyle.Heading(1)),
        Style("toc 1", PageStyle.Body with { Before = 4, After = 0 }),
        Style("toc 2", PageStyle.Body with { After = 0, Indent = 12 }),
        .. Enumerable.Range(1, 3).Select(level => Style(
            $"heading {level}",
            PageStyle.Heading(level),
            new() { KeepNext = new(), OutlineLevel = new() { Val = level - 1 } })),
        Style("List Paragraph", PageStyle.Body with { After = 4 }),
        Style("Quote", PageStyle.Note, new() { ParagraphBorders = new(Line<W.LeftBorder>(2, Rgb.Rule)) }),
        Style("Code", PageStyle.Listing, new() { ParagraphBorders = new(Line<W.LeftBorder>(2, Rgb.Rule)) }),
        Style("Note Heading", PageStyle.AuthorsLabel with { Before = 0 }, new() { KeepNext = new() }),
        Style("caption", PageStyle.Caption, new() { KeepNext = new() }),
        Style("Figure Subtitle", PageStyle.Subtitle, new() { KeepNext = new() }),
        Style("Figure Note", PageStyle.Footnote with { After = 9 }),
        Style("footnote text", PageStyle.Footnote),
        Style("footer", PageStyle.Footnote),

        // A table's text is from 6 to 8 points, as its width allows.
        .. Enumerable.Range(12, 5).Select(halves =>
            Style($"Table Text {halves}", new(new(halves / 2.0), 0, Rgb.Ink, Before: 1.5, After: 1.5))),
    ]);

    public static string Id(string name) => name.Replace(" ", "");

    /// <summary>Points in Word's unit, the twentieth.</summary>
    public static int Twips(double points) => (int)Math.Round(points * 20);

    public static string Hex(Rgb color) => $"{color}"[1..];

    public static W.Shading Fill(Rgb color) => new() { Val = W.ShadingPatternValues.Clear, Fill = Hex(color) };

    public static T Line<T>(double points, Rgb color)
        where T : W.BorderType, new() =>
        new() { Val = W.BorderValues.Single, Size = (uint)Math.Ceiling(points * 8), Color = Hex(color), Space = 4 };

    private static W.Style Style(string name, PageStyle look, W.StyleParagraphProperties? format = null)
    {
        format ??= new();
        format.WidowControl = new();
        format.SpacingBetweenLines = new()
        {
            Before = $"{Twips(look.Before)}",
            After = $"{Twips(look.After)}",
            Line = $"{Twips(look.Leading)}",
            LineRule = W.LineSpacingRuleValues.AtLeast,
        };
        format.Indentation = look.Indent == 0 ? null : new() { Left = $"{Twips(look.Indent)}" };
        return new W.Style
        {
            Type = W.StyleValues.Paragraph,
            StyleId = Id(name),
            Default = name == "Normal",
            StyleName = new() { Val = name },
            PrimaryStyle = new(),
            StyleParagraphProperties = format,
            StyleRunProperties = new()
            {
                Bold = look.Text.Bold ? new() : null,
                Color = new() { Val = Hex(look.Color) },
                FontSize = new() { Val = $"{look.Text.Size * 2:0}" },
            },
        };
    }
}
