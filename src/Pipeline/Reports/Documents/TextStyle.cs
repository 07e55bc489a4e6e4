using System.Globalization;

namespace RseReports.Pipeline.Reports.Documents;

/// <summary>A size and weight of the report's font, for fitting text to a width in points.</summary>
internal sealed record TextStyle(double Size, bool Bold = false, bool Italic = false)
{
    public double LineHeight => Size * 1.2;

    public TextStyle For(Span span) =>
        span.Bold || span.Italic ? this with { Bold = Bold || span.Bold, Italic = span.Italic } : this;

    public double Width(string text) => ReportFont.Of(Bold).Width(text, Size);

    public double WidestWord(string text) => Words(text).Select(Width).DefaultIfEmpty().Max();

    /// <summary>Breaks text at spaces, and within a word only when the word alone is too wide.</summary>
    public List<string> Wrap(string text, double width)
    {
        var lines = new List<string>();
        foreach (var word in Words(text))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}") <= width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.AddRange(Pieces(word, width));
            }
        }

        return lines;
    }

    /// <summary>
    /// Wraps text, and cuts any excess from the middle of the last line: similar names differ at their ends.
    /// </summary>
    public List<string> Fit(string text, double width, int maxLines)
    {
        var lines = Wrap(text, width);
        if (lines.Count <= maxLines)
        {
            return lines;
        }

        var rest = Graphemes(string.Join(' ', lines.Skip(maxLines - 1)));
        var shortened = Enumerable.Range(0, rest.Count).Reverse()
            .Select(kept =>
                (Start: string.Concat(rest.Take(kept / 2)), End: string.Concat(rest.TakeLast((kept + 1) / 2))))
            .Select(kept => $"{kept.Start.TrimEnd()}…{kept.End.TrimStart()}")
            .FirstOrDefault(line => Width(line) <= width, "…");
        return [.. lines.Take(maxLines - 1), shortened];
    }

    /// <summary>One word, in as few pieces as fit.</summary>
    public List<string> Pieces(string word, double width)
    {
        if (Width(word) <= width)
        {
            return [word];
        }

        List<string> pieces = [""];
        foreach (var letter in Graphemes(word))
        {
            if (pieces[^1] != "" && Width(pieces[^1] + letter) > width)
            {
                pieces.Add("");
            }

            pieces[^1] += letter;
        }

        return pieces;
    }

    private static string[] Words(string text) =>
        text.Split([' ', '\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static List<string> Graphemes(string text)
    {
        var letters = new List<string>();
        for (var start = 0; start < text.Length; start += letters[^1].Length)
        {
            letters.Add(StringInfo.GetNextTextElement(text, start));
        }

        return letters;
    }
}
