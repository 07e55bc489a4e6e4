using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Catalog;

public class LayoutTests
{
    private static readonly string[] Layers = ["Base", "Steps", "Results"];

    private static readonly MetricCatalog Catalog = MetricCatalog.BuiltIn;

    private static readonly string Source = Path.Combine(ReferenceData.Checkout, "src", "Metrics");

    private static readonly Dictionary<string, string> FolderOfFile = Layers
        .SelectMany(layer => Directory.GetFiles(Path.Combine(Source, layer), "*.*", SearchOption.AllDirectories))
        .Where(file => file.EndsWith(".sql") || file.EndsWith(".cs"))
        .ToDictionary(Path.GetFileName, Subject);

    /// <summary>A layer, and below Base a subject too.</summary>
    internal static string FolderOf(Metric metric) => metric is SqlMetric
        ? FolderOfFile.GetValueOrDefault($"{metric.Name}.sql") ?? FolderOfFile[$"{metric.Name["load_".Length..]}.sql"]
        : FolderOfFile[$"{metric.GetType().Name}.cs"];

    [Fact]
    public void What_is_published_and_nothing_else_is_in_Results() => Assert.All(
        Catalog.All,
        metric => Assert.Equal(metric is SqlMetric { IsResult: true }, FolderOf(metric).StartsWith("Results/")));

    [Fact]
    public void A_folder_reads_only_those_before_it()
    {
        // The page for contributors gives the order, so it cannot fall out of date.
        var page = File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "architecture.md"));
        var order = Regex.Matches(page, @"^\| `(Base|Steps|Results)` \|.*\|(.*)\|$", RegexOptions.Multiline)
            .SelectMany(row => row.Groups[1].Value == "Base" ? ["Base"]
                : Regex.Matches(row.Groups[2].Value, @"`(\w+)`").Select(name => $"{row.Groups[1]}/{name.Groups[1]}"))
            .ToList();
        var macros = FolderOfFile.Where(file => SqlMacros.IsMacroFile(file.Key))
            .SelectMany(file => Regex.Matches(RseReports.Metrics.EmbeddedFiles.Text(file.Key), @"temp macro (\w+)")
                .Select(macro => KeyValuePair.Create(macro.Groups[1].Value, file.Value)))
            .ToDictionary();
        var backwards =
            from metric in Catalog.All
            from name in metric.Mentions
            let read = Catalog.Maker(name) is { } maker ? FolderOf(maker) : macros.GetValueOrDefault(name)
            where read is not null && order.IndexOf(read) > order.IndexOf(FolderOf(metric))
            select $"{metric.Name} in {FolderOf(metric)} reads {name} in {read}";

        Assert.Equal(FolderOfFile.Values.Distinct().Order(), order.Order());
        Assert.Equal("", string.Join('\n', backwards));
    }

    [Fact]
    public void A_query_that_draws_on_input_tables_has_needs_or_says_that_it_has_none()
    {
        bool IsSilent(Metric metric) => Catalog.NeedsOf(metric).Count == 0
            && metric.Mentions.Any(name => InputTables.Find(name) is not null)
            && !(metric is SqlMetric query && query.Sql.Contains("-- needs: nothing"));

        Assert.Empty(Catalog.All.Where(IsSilent).Select(metric => metric.Name));
        Assert.All(Catalog.All, metric => Assert.Empty(metric.WorksWithout.Except(metric.Mentions)));
    }

    [Theory]
    [InlineData("failed_intervals")]
    [InlineData("tested_areas")]
    [InlineData("failure_summary")]
    [InlineData("limiter_capability")]
    public void Needs_are_inherited(string metric)
    {
        using var market = new TestMarket("2025-03")
            .With("forecasts", "area, source, interval_start, load_mw\nA, FMM, 2025-03-05 08:00, 100");

        Assert.Single(market.Session().Needs.Unmet(metric));

        market
            .With("rse_tests",
                "area, interval_start, test, direction, failed\nA, 2025-03-05 08:00, capacity, up, false")
            .With(
                "markets", "area, market, interval_start, infeasibility_mw, conformance_mw\nA, FMM, 2025-03-05, 0, 0");
        Assert.Empty(market.Session().Needs.Unmet(metric));
    }

    private static string Subject(string file) =>
        Path.GetRelativePath(Source, file).Split(Path.DirectorySeparatorChar)
            is [not "Base" and var layer, var subject, ..]
            ? $"{layer}/{subject}"
            : "Base";
}
