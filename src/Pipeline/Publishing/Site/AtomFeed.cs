using System.Text;
using System.Xml;
using System.Xml.Linq;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Writers;

namespace RseReports.Pipeline.Publishing.Site;

/// <summary>An entry for each edition of the market's reports, the newest first.</summary>
internal static class AtomFeed
{
    public const string Address = "feed.xml";

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";

    public static byte[] Write(ReportDocument page, IEnumerable<SiteEdition> editions)
    {
        var series = $"{page.Publisher} {page.Synthetic}";
        var feed = new XElement(
            Atom + "feed",
            Element("id", Id(series)),
            Element("title", page.Title + (page.Synthetic ? " (synthetic data)" : "")),
            Element("updated", $"{page.Date:O}T00:00:00Z"),
            new XElement(Atom + "author", Element("name", page.Publisher ?? "RseReports")),
            Link("self", Address),
            Link("alternate", SitePage.Address),
            editions.Reverse().OrderByDescending(edition => edition.Manifest.Settings.Date)
                .Select(edition => new XElement(
                Atom + "entry",
                Element("id", Id($"{series} {edition.Folder}")),
                Element("title", $"{edition.Title}, {edition.Label}" + (edition.IsCurrent ? "" : " (superseded)")
                    + (page.Synthetic ? " (synthetic data)" : "")),
                Element("updated", $"{edition.Manifest.Settings.Date:O}T00:00:00Z"),
                Link("alternate", $"{edition.Folder}/{edition.Stem}.html"),
                Element("summary", Summary(edition)))));
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) };
        using var bytes = new MemoryStream();
        using (var writer = XmlWriter.Create(bytes, settings))
        {
            feed.Save(writer);
        }

        return bytes.ToArray();
    }

    private static string Summary(SiteEdition edition) => !edition.IsCurrent ? "A later edition supersedes this one."
        : string.Join(' ', edition.Contents.Text.Findings
            .Select(
                finding => finding.Subject == "" ? finding.Text : $"{finding.Subject}: {finding.Text.TrimEnd('.')}.")
            .Prepend(edition.Manifest.Settings.Reason is { } reason ? $"Reissued: {reason.TrimEnd('.')}." : "")).Trim();

    private static XElement Element(string name, string text) => new(Atom + name, SvgWriter.XmlText(text));

    // Relative, since the site does not know where it will be served.
    private static XElement Link(string relation, string address) =>
        new(Atom + "link", new XAttribute("rel", relation), new XAttribute("href", address));

    private static string Id(string name) => $"urn:sha256:{Hashes.Of(name)}";
}
