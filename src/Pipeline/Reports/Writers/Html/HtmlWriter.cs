using System.Net;
using System.Security.Cryptography;
using System.Text;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using static RseReports.Pipeline.Reports.Writers.Html.Markup;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>
/// The report as one page that holds its own style, typeface, charts and data. It may fetch nothing, and run only its
/// own script, which adds ways to explore the page and none of its content.
/// </summary>
/// <param name="files">The figures' CSV files, by path.</param>
/// <param name="feed">Given for the site's page, whose numbers have no folder to be explained from.</param>
internal sealed class HtmlWriter(
    ReportDocument document, IReadOnlyDictionary<string, byte[]> files, string? feed = null)
{
    private static readonly string[] Scripts = ["dom.js", "tables.js", "charts.js", "areas.js", "numbers.js"];

    // Kerning, and digits of one width for tables.
    private static readonly string[] Features = ["kern", "tnum"];

    private string Script => field ??= string.Join('\n', Scripts.SkipLast(feed is null ? 0 : 1).Select(Resource));

    private string Policy => "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
        + $"script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)))}'";

    private string FeedLink =>
        feed is null ? "" : $"\n<link rel=\"alternate\" type=\"application/atom+xml\" href=\"{feed}\">";

    public string Write()
    {
        var text = string.Join('\n', document.Blocks.Select(Write)) + Footnotes();
        var edition = document.Edition > 1 ? $"\n<p class=\"edition\">{Text(document.EditionLine)}</p>" : "";
        var body = $"""
            <body{(document.IsBrief ? " class=\"brief\"" : "")}>
            <aside class="bar" aria-label="Notice and tools">
            {SkipLinks()}
            {(document.Synthetic ? $"<p class=\"synthetic\">{ReportDocument.SyntheticNotice}</p>" : "")}
            </aside>
            <header>
            {Picture(document.Logo)}<h1>{Text(document.Title)}</h1>
            <p class="subtitle">{Text(document.Subtitle)}</p>
            <p>{Text(document.Byline)}</p>{edition}
            </header>
            <div class="page">
            {(document.IsBrief ? $"<p class=\"small\">{Text(document.Imprint)}</p>" : Contents())}
            <main id="text">
            {text}
            <footer>{(document.Edition > 1 ? $"Edition {document.Edition}. " : "")}{Text(document.Imprint)}</footer>
            </main>
            </div>
            {Data("areas", Json(AreasIn(text)))}
            {Data("sources", NumberSources.Of(document))}
            <script type="module">{Script}</script>
            </body>
            """;
        var characters = CharactersOf(WebUtility.HtmlDecode(body));
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <link rel="icon" href="data:,">{FeedLink}
            <title>{Text(document.FullTitle)}</title>
            <style>
            /* {ReportFont.Notice} */
            {ReportFont.Regular.FaceRule(characters, Features)}
            {ReportFont.Bold.FaceRule(characters, Features)}
            {Resource("report.css")}</style>
            </head>
            {body}
            </html>

            """;
    }

    private static string Resource(string name) => EmbeddedFiles.Text(typeof(HtmlWriter), name);

    private static HashSet<char> CharactersOf(ReadOnlySpan<char> text)
    {
        // Nearly all of a page is plain ASCII, which is skipped in bulk.
        var found = Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).ToHashSet();
        for (int at; (at = text.IndexOfAnyExceptInRange('\0', '~')) >= 0; text = text[(at + 1)..])
        {
            found.Add(text[at]);
        }

        return found;
    }

    private static string Picture(Logo? logo) => logo is null ? ""
        : $"<img class=\"logo{(logo.IsLight ? "" : " card")}\" alt=\"Logo\" width=\"{logo.Within(200, 64).Width:0}\" "
            + $"src=\"data:{logo.MediaType};base64,{Convert.ToBase64String(logo.ForBrowser)}\">\n";

    private static string Caption(Figure figure) => figure.Title.Count == 0
        ? $"<b>{figure.Label}.</b> {Text(figure.Caption)}"
        : $"<b>{figure.Label}.</b> <b>{Text(figure.Title)}</b> <span>{Text(figure.Caption)}</span>";

    private static string List(ItemList list)
    {
        var tag = list.Numbered ? "ol" : "ul";
        var items = list.Items
            .Select(item => $"<li>{Text(item.Text)}{(item.Sublist is null ? "" : List(item.Sublist))}</li>\n");
        return $"<{tag}{(list.FirstNumber == 1 ? "" : $" start=\"{list.FirstNumber}\"")}>\n"
            + $"{string.Concat(items)}</{tag}>";
    }

    private IEnumerable<string> AreasIn(string text) => document.AreaNames.Values
        .Where(name => text.Contains(Text(name), StringComparison.Ordinal)
            || text.Contains(Json(name), StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    private string SkipLinks() => "<a class=\"skip\" href=\"#text\">Skip to the text</a>"
        + (document.Blocks.OfType<Figure>().FirstOrDefault(figure => figure.Content is Chart) is { } first
            ? $"<a class=\"skip\" href=\"#{first.Anchor}-chart\">Skip to the first chart</a>"
            : "");

    private string Footnotes() => string.Concat(document.Blocks.SelectMany(Span.MarksIn).Select(mark =>
        $"<li id=\"footnote-{mark.Text}\">{Text(mark.Footnote!)} "
        + $"<a href=\"#mark-{mark.Text}\" role=\"doc-backlink\">Back</a></li>\n")) is not "" and var items
        ? $"\n<ol class=\"footnotes\" aria-label=\"Footnotes\">\n{items}</ol>"
        : "";

    private string Contents()
    {
        var entries = document.Contents.Select(heading =>
            $"<li class=\"level-{heading.Level}\"><a href=\"#{heading.Anchor}\">{Text(heading.FullText)}</a></li>\n");
        return $"<nav aria-label=\"Contents\">\n<h2>Contents</h2>\n<ol>\n{string.Concat(entries)}</ol>\n</nav>";
    }

    private string Write(Block block) => block switch
    {
        Heading heading =>
            $"<h{heading.Level + 1} id=\"{heading.Anchor}\">{Text(heading.FullText)}</h{heading.Level + 1}>",
        Paragraph paragraph => $"<p>{Text(paragraph.Text)}</p>",
        Note note => $"<p class=\"note\">{Text(note.Text)}</p>",
        AuthorsNote note => $"<div class=\"author\" role=\"note\">\n<p class=\"label\">{Text(note.Label)}</p>\n"
            + $"{string.Join('\n', note.Blocks.Select(Write))}\n</div>",
        Listing listing => $"<pre tabindex=\"0\">{Text(listing.Code)}</pre>",
        PageBreak => "<div class=\"page-break\"></div>",
        ItemList list => List(list),
        TextTable table => HtmlTable.Write(table),
        _ => Figure((Figure)block),
    };

    private string Content(Figure figure) => figure.Content is Chart chart
        ? new HtmlChart(figure, chart, document.Synthetic).Write()
        : Write(figure.Content);

    private string Figure(Figure figure) => $"""
        <figure id="{figure.Anchor}">
        <figcaption>{Caption(figure)}</figcaption>
        {Content(figure)}
        <p class="small">{Text(figure.Footnote)} <a download="{figure.FileStem}.csv"
        href="data:text/csv;base64,{Convert.ToBase64String(files[figure.CsvPath])}">Download CSV</a></p>
        </figure>
        """;
}
