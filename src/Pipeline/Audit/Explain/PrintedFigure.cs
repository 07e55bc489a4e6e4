using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>A figure or table as report.md lists it.</summary>
/// <param name="Twin">The table that has the same number, if only the number was given.</param>
/// <param name="Yaml">The text of its file, or empty if the template itself holds the figure.</param>
internal sealed partial record PrintedFigure(string Label, string Caption, string CsvPath, string? Twin, string Yaml)
{
    private const string Page = "report.md";
    private const string Folder = "figures/";

    public string? Query => QueryEntry().Match(Yaml) is { Success: true } query
        ? query.Groups["sql"].Value.Trim('\r', '\n').TrimEnd()
        : null;

    /// <summary>The part of its file that says how the columns are shown.</summary>
    private string Layout => field ??= LayoutEntry().Match(Yaml).Value;

    /// <param name="wanted">Such as 2.1, which is the figure if there is one, or "Table 2.1".</param>
    public static PrintedFigure Find(ReportFolder report, string wanted)
    {
        if (!File.Exists(report[Page]))
        {
            throw new InputException($"The folder has no {Page}, and so no figures. Give --result and --key.");
        }

        var all = report.Contents.Text.Figures.Where(figure => report.Manifest.Outputs.ContainsKey(figure.CsvPath))
            .ToList();
        bool IsWanted(string name) => Squeezed(name) == Squeezed(wanted);
        var found = all.Where(figure => IsWanted(figure.Label) || IsWanted(figure.Label.Split()[^1]))
            .OrderBy(figure => figure.Label, StringComparer.Ordinal)
            .ToList();
        if (found is not [var first, ..])
        {
            var known = string.Join(", ", all.Select(figure => figure.Label).DefaultIfEmpty("none"));
            throw new InputException($"{Page} has no figure or table '{wanted}'. It has: {known}.");
        }

        return new PrintedFigure(
            first.Label, first.Caption, first.CsvPath, found.ElementAtOrDefault(1)?.Label,
            YamlOf(report, first.CsvPath));
    }

    /// <summary>The results that its query names, in the query's order. Of twins, the one that it shows.</summary>
    public List<SqlMetric> Results() =>
    [
        .. LoadAloneTwins.Narrow([.. Tables()], isLoadAlone: Regex.IsMatch(CsvPath, @"(?<!-net)-load\b"))
            .Select(MetricCatalog.BuiltIn.Result).OfType<SqlMetric>(),
    ];

    public IEnumerable<string> Tables() => SqlText.Names(Query ?? "")
        .OrderBy(name => Regex.Match(Query!, $@"\b{Regex.Escape(name)}\b") is { Success: true } at ? at.Index : -1)
        .ThenBy(name => name, StringComparer.Ordinal);

    /// <summary>Whether it shows a column of its data. Where Liquid picks the column, any may be the one.</summary>
    public bool Draws(string column) => Layout == "" || Regex.IsMatch(Layout, $@"\b{Regex.Escape(column)}\b")
        || Regex.IsMatch(Layout, @"\b(y|value|column): *""[^""]*\{");

    /// <summary>Whether a column says where a value stands: on the x axis, or in a row, series or panel.</summary>
    public bool PlacesBy(string column) => Regex.IsMatch(
        Layout, $@"\b(x|row|series|panels):\s*(\{{[^}}]*?)?(column: *)?{Regex.Escape(column)}\b");

    private static string Squeezed(string text) => Regex.Replace(text.ToUpperInvariant(), "[^A-Z0-9.]", "");

    /// <summary>A data file is named for its figure's file, and then for the arguments that it was given.</summary>
    private static string YamlOf(ReportFolder report, string csv)
    {
        static string Stem(string path) => Regex.Replace(
            Path.ChangeExtension(path[Folder.Length..], null).ToLowerInvariant(), "[^a-z0-9]+", "-").Trim('-') + "-";
        var file = report.Manifest.Templates.Keys
            .Where(path => path.StartsWith(Folder) && Stem(csv).StartsWith(Stem(path)))
            .MaxBy(path => path.Length);
        var own = $"{OwnTemplate.CopyFolder}/{file}";
        var path = report.Manifest.Outputs.ContainsKey(own)
            ? report[own]
            : Path.Combine(BuiltInTemplates.Folder, $"{file}");
        return File.Exists(path) ? File.ReadAllText(path).ReplaceLineEndings("\n") : "";
    }

    [GeneratedRegex(@"^(chart|table|heat):.*(\n([ \t].*|$))*", RegexOptions.Multiline)]
    private static partial Regex LayoutEntry();

    [GeneratedRegex(@"^query: *([|>][+-]?)?(?<sql>.*(\n([ \t].*|\r?$))*)", RegexOptions.Multiline)]
    private static partial Regex QueryEntry();
}
