using RseReports.Metrics.Base;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Publishing.Site;

/// <summary>The site's one page, as a document like a report's.</summary>
/// <param name="editions">By period and then by edition.</param>
internal sealed class SitePage(IReadOnlyList<SiteEdition> editions, IReadOnlyList<SiteData> tables)
{
    public const string Address = "index.html";

    private static readonly (string Ending, string Name)[] Formats =
    [
        (".html", "Read"), (".pdf", "PDF"), (".xlsx", "Excel"), (".docx", "Word"), (".zip", "All files"),
        (PrintedChanges.ErrataFile, "Corrected numbers (CSV)"), (Restatement.FileName, "Restated months (CSV)"),
    ];

    private readonly List<SiteEdition> current = [.. editions.Where(edition => edition.IsCurrent)];

    public ReportDocument Document()
    {
        var (first, last) = (Period.MonthOf(editions[0].Manifest.Period.LastDay), Latest[0].Manifest);
        var month = Period.MonthOf(last.Period.LastDay);
        var names = SiteTrends.AreaNames(current.Where(edition => !edition.IsOfArea));
        return new ReportDocument(
            "Resource sufficiency evaluation",
            first == month ? $"Reports for {month.Label}" : $"Reports from {first.Label} to {month.Label}",
            month.Label,
            editions.Max(edition => edition.Manifest.Settings.Date),
            last.Synthetic,
            [
                Heading(1, "Latest findings"), .. Latest.SelectMany(Summary), .. Trends(names),
                .. Issues("All issues", editions.Where(edition => !edition.IsOfArea)),
                .. Issues("Reports for single areas", editions.Where(edition => edition.IsOfArea)), .. Data(),
            ])
        {
            Publisher = last.Settings.Publisher,
            Disclaimer = last.Settings.Disclaimer ?? ReportDocument.UsualDisclaimer,
            AreaNames = names,
        };
    }

    /// <summary>The reports of the latest month: the market's if there are any, the monthly one first.</summary>
    public List<SiteEdition> Latest => field ??=
    [
        .. current.GroupBy(edition => (!edition.IsOfArea, edition.Manifest.Period.LastDay)).MaxBy(group => group.Key)!
            .OrderByDescending(edition => edition.Manifest.Period.FirstDay),
    ];

    private static Heading Heading(int level, string text) =>
        new(level, "", text, string.Concat(
            text.ToLowerInvariant().Select(c => char.IsAsciiLetterOrDigit(c) ? c : '-')));

    private static IEnumerable<Span> Links(SiteEdition edition) => Formats
        .SelectMany(format => edition.Files.Where(file => file.Address.EndsWith(format.Ending)), (format, file) =>
            new[] { new Span(" · "), new Span(format.Name) { Href = file.Address } })
        .SelectMany(spans => spans).Skip(1);

    private static List<Span> Line(SiteEdition edition) =>
    [
        new($"{edition.Label}, {ValueFormat.Default.Write(edition.Manifest.Settings.Date)}. "
            + (edition.Manifest.Settings.Reason is { } reason ? $"Reason: {reason.TrimEnd('.')}. " : "")),
        .. Links(edition),
    ];

    private static IEnumerable<Block> Issues(string title, IEnumerable<SiteEdition> editions)
    {
        var years = editions.Reverse().GroupBy(edition => edition.Manifest.Period.LastDay.Year).ToList();
        return years.Count == 0 ? [] :
        [
            Heading(1, title),
            .. years.SelectMany(IEnumerable<Block> (year) =>
            [
                Heading(2, $"{title}, {year.Key}") with { Text = $"{year.Key}" },
                new ItemList(false, [.. year.GroupBy(edition => edition.Stem).Select(Item)]),
            ]),
        ];

        static ListItem Item(IEnumerable<SiteEdition> issue) => new(
            [new(issue.First().Title, Bold: true), new(", "), .. Line(issue.First())],
            issue.Count() == 1 ? null : new ItemList(false,
                [.. issue.Skip(1).Select(old => new ListItem([new("Superseded: ", Bold: true), .. Line(old)], null))]));
    }

    private static List<Block> Summary(SiteEdition edition)
    {
        List<Block> blocks = [Heading(2, edition.Title), new Paragraph([new("From "), .. Line(edition)])];
        foreach (var (_, subject, text) in edition.Contents.Text.Findings)
        {
            var item = new ListItem([new($"{subject}: ", Bold: true), new(text)], null);
            if (subject != "" && blocks[^1] is ItemList list)
            {
                blocks[^1] = list with { Items = [.. list.Items, item] };
            }
            else
            {
                blocks.Add(subject == "" ? new Paragraph([new(text)]) : new ItemList(false, [item]));
            }
        }

        return blocks;
    }

    private IEnumerable<Block> Trends(Dictionary<string, string> names) =>
        tables.FirstOrDefault(table => table.Result.Name == "failure_rates") is { } rates
        && SiteTrends.Of(rates, names, Latest[0].Manifest.Period) is [_, ..] figures
            ? [
                Heading(1, "Trends"),
                new Paragraph([new("Each month comes from the latest issue that covers it, so a figure can "
                    + "differ from that of an older report.")]),
                .. figures,
            ]
            : [];

    private IEnumerable<Block> Data() =>
    [
        Heading(1, "Data"),
        new Paragraph(
        [
            new("Each file holds the current edition of every issue, with no row twice. A "),
            new("data package") { Href = DataPackage.Address },
            new(" gives the type, unit and meaning of each column. To hear of new issues and corrections, follow the "),
            new("feed") { Href = AtomFeed.Address }, new("."),
        ]),
        .. tables.Count == 0 ? Array.Empty<Block>() : [new ItemList(false, [.. tables.Select(table => new ListItem(
        [
            new(Path.GetFileName(table.Address)) { Href = table.Address },
            new($" ({Wording.Count(table.Rows.Count, "row")}). {table.About}"),
        ], null))])],
    ];
}
