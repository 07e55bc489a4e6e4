using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>Text as HTML, and as the JSON that the page's script reads.</summary>
internal static class Markup
{
    // It escapes angle brackets, so no value can end its script element. Other letters stay, for the font's subset.
    private static readonly JsonSerializerOptions JsonOptions =
        new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    public static string Text(IEnumerable<Span> spans) => string.Concat(Span.ByLink(spans).Select(run =>
    {
        var text = string.Concat(run.Spans.Select(Text));
        return run.Link is null ? text : $"<a href=\"#{run.Link}\">{text}</a>";
    }));

    public static string Json(object? value) => JsonSerializer.Serialize(value, JsonOptions);

    public static string Data(string name, string json) =>
        $"<script type=\"application/json\" class=\"{name}\">{json}</script>";

    private static string Text(Span span)
    {
        if (span is { Footnote: not null, Text: var number })
        {
            return $"<sup><a id=\"mark-{number}\" href=\"#footnote-{number}\" role=\"doc-noteref\">{number}</a></sup>";
        }

        var (text, done) = (new StringBuilder(), 0);

        // A click on a link follows it, so numbers in links are not marked.
        foreach (var (id, start, length) in span.Link is null ? span.Numbers ?? [] : [])
        {
            text.Append(Text(span.Text[done..start]))
                .Append($"<span data-number=\"{id}\">{Text(span.Text.Substring(start, length))}</span>");
            done = start + length;
        }

        var whole = text + Text(span.Text[done..]);
        whole = span.Code ? $"<code>{whole}</code>" : whole;
        whole = span.Href is null ? whole : $"<a href=\"{Text(span.Href)}\">{whole}</a>";
        whole = span.Italic ? $"<em>{whole}</em>" : whole;
        return span.Bold ? $"<strong>{whole}</strong>" : whole;
    }
}
