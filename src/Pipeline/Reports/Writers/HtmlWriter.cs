using System.Net;
using System.Text;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>
/// The report as one page that holds its own style, typeface, charts and data, and may fetch and run nothing.
/// </summary>
/// <param name="files">The figures' CSV and SVG files, by path.</param>
internal sealed class HtmlWriter(IReadOnlyDictionary<string, byte[]> files)
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

    // Kerning, and digits of one width for tables.
    private static readonly string[] Features = ["kern", "tnum"];

    public string Write(ReportDocument document)
    {
        using var style = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream("report.css")!);
        var body = $"""
            <body{(document.IsBrief ? " class=\"brief\"" : "")}>
            {(document.Synthetic ? $"<p class=\"synthetic\">{ReportDocument.SyntheticNotice}</p>" : "")}
            <header>
            {Picture(document.Logo)}<h1>{Text(document.Title)}</h1>
            <p class="subtitle">{Text(document.Subtitle)}</p>
            <p>{Text(document.Byline)}</p>
            </header>
            <div class="page">
            {(document.IsBrief ? $"<p class=\"small\">{ReportDocument.Imprint}</p>" : Contents(document))}
            <main>
            {string.Join('\n', document.Blocks.Select(Write))}
            <footer>{ReportDocument.Imprint}</footer>
            </main>
            </div>
            </body>
            """;
        var characters = WebUtility.HtmlDecode(body).ToHashSet();
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <link rel="icon" href="data:,">
            <title>{Text(document.FullTitle)}</title>
            <style>
            /* {ReportFont.Notice} */
            {ReportFont.Regular.FaceRule(characters, Features)}
            {ReportFont.Bold.FaceRule(characters, Features)}
            {style.ReadToEnd()}</style>
            </head>
            {body}
            </html>

            """;
    }

    private static string Picture(Logo? logo) => logo is null ? ""
        : $"<img class=\"logo{(logo.IsLight ? "" : " card")}\" alt=\"Logo\" width=\"{logo.Within(200, 64).Width:0}\" "
            + $"src=\"data:{logo.MediaType};base64,{Convert.ToBase64String(logo.ForBrowser)}\">\n";

    private static string Contents(ReportDocument document)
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
        AuthorsNote note => $"<aside class=\"author\">\n<p class=\"label\">{Text(note.Label)}</p>\n"
            + $"{string.Join('\n', note.Blocks.Select(Write))}\n</aside>",
        Listing listing => $"<pre>{Text(listing.Code)}</pre>",
        ItemList list => List(list),
        TextTable table => Table(table),
        _ => Figure((Figure)block),
    };

    private string Figure(Figure figure) => $"""
        <figure id="{figure.Anchor}">
        <figcaption><b>{figure.Label}.</b> {Text(figure.Caption)}</figcaption>
        {(figure.Content is Chart ? Scrolling(Drawing(figure)) : Write(figure.Content))}
        <p class="small">{Text(figure.Footnote)} <a download="{figure.FileStem}.csv"
        href="data:text/csv;base64,{Convert.ToBase64String(files[figure.CsvPath])}">Download CSV</a></p>
        </figure>
        """;

    private string Drawing(Figure figure) => SvgWriter.WithoutTypeface(Encoding.UTF8.GetString(files[figure.SvgPath]));

    private static string List(ItemList list)
    {
        var tag = list.Numbered ? "ol" : "ul";
        var items = list.Items
            .Select(item => $"<li>{Text(item.Text)}{(item.Sublist is null ? "" : List(item.Sublist))}</li>\n");
        return $"<{tag}{(list.FirstNumber == 1 ? "" : $" start=\"{list.FirstNumber}\"")}>\n"
            + $"{string.Concat(items)}</{tag}>";
    }

    private static string Table(TextTable table)
    {
        var groups = table.Groups().Select(group => group.Title == ""
            ? $"<td colspan=\"{group.Count}\"></td>"
            : $"<th scope=\"colgroup\" colspan=\"{group.Count}\">{Text(group.Title)}</th>");
        var titles = table.Columns.Select(column => $"<th scope=\"col\"{Class(column)}>{Text(column.Title)}</th>");
        var rows = table.Rows.Select(row => row.Zip(table.Columns).Select((cell, index) => index == 0
            ? $"<th scope=\"row\"{Class(cell.Second)}>{Text(cell.First.Text)}</th>"
            : $"<td{Class(cell.Second)}{Fill(cell.First)}>{Text(cell.First.Text)}</td>"));
        var key = string.Concat(table.Key.Select(entry =>
            $"<span><samp{Fill(entry.Sample)}>{Text(entry.Sample.Text)}</samp> {Text(entry.Meaning)}</span> "));
        return Scrolling($"""
            <table{(table.IsHeat ? " class=\"heat\"" : "")}>
            <thead>{(table.HasGroups ? Row(groups) : "")}{Row(titles)}</thead>
            <tbody>{string.Concat(rows.Select(Row))}</tbody>
            </table>
            """) + (key == "" ? "" : $"\n<p class=\"small key\">{key}</p>");
    }

    private static string Row(IEnumerable<string> cells) => $"<tr>{string.Concat(cells)}</tr>\n";

    // On a phone a wide figure scrolls sideways rather than shrinking past reading.
    private static string Scrolling(string content) => $"<div class=\"scroll\" tabindex=\"0\">{content}</div>";

    private static string Class(TableColumn column) =>
        column.Align == Align.Left ? "" : $" class=\"{column.Align.ToString().ToLowerInvariant()}\"";

    private static string Fill(TableCell cell) => cell.Fill is { } fill ? $" style=\"background:{fill}\"" : "";

    private static string Text(IEnumerable<Span> spans) => string.Concat(Span.ByLink(spans).Select(run =>
    {
        var text = string.Concat(run.Spans.Select(Text));
        return run.Link is null ? text : $"<a href=\"#{run.Link}\">{text}</a>";
    }));

    private static string Text(Span span)
    {
        var text = span.Code ? $"<code>{Text(span.Text)}</code>" : Text(span.Text);
        return span.Bold ? $"<strong>{text}</strong>" : text;
    }

    private static string Text(string text) => WebUtility.HtmlEncode(text);
}
