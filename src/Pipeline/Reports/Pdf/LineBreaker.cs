using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>
/// Breaks spans into printable lines. MigraDoc would separate a bracket from the link or code within it, and let a word
/// that is wider than the line run over its edge.
/// </summary>
internal static class LineBreaker
{
    // MigraDoc measures text by itself, and must never find a line too long.
    private const double Slack = 0.1;

    public static List<List<Span>> Lines(IEnumerable<Span> spans, TextStyle style, double width)
    {
        var lines = new List<List<Span>>();
        var (room, space, left) = (width - Slack, style.Width(" "), 0.0);
        foreach (var word in Words(spans, style, room))
        {
            var length = word.Sum(span => style.For(span).Width(span.Text));
            if (lines.Count > 0 && space + length <= left)
            {
                // The space takes the style of the words around it, so that a run of them stays one span.
                var gap = lines[^1][^1].IsStyledLike(word[0]) ? word[0] with { Text = " " } : new Span(" ");
                lines[^1].AddRange(word.Prepend(gap));
                left -= space + length;
            }
            else
            {
                lines.Add(word);
                left = room - length;
            }
        }

        return [.. lines.Select(Span.Merge)];
    }

    private static string Printed(Span span) => span.Footnote is null
        ? ReportFont.Printable(span.Text)
        : string.Concat(span.Text.Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));

    // A word may run on from one span into the next, unless it would then outgrow the line.
    private static IEnumerable<List<Span>> Words(IEnumerable<Span> spans, TextStyle style, double room)
    {
        List<List<Span>> words = [[]];
        var length = 0.0;
        foreach (var span in spans)
        {
            var own = style.For(span);
            var pieces = Printed(span).Split(' ').SelectMany(word => own.Pieces(word, room));
            foreach (var (index, piece) in pieces.Index())
            {
                if (index > 0 || length + own.Width(piece) > room)
                {
                    words.Add([]);
                    length = 0;
                }

                length += own.Width(piece);
                words[^1].AddRange(piece == "" ? [] : [span with { Text = piece }]);
            }
        }

        return words.Where(word => word.Count > 0);
    }
}
