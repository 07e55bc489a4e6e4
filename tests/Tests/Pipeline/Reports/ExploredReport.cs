using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>A small report whose every value is written out here, made once by the program as a user runs it.</summary>
public sealed class ExploredReport : IDisposable
{
    /// <summary>A name that would break a careless page, script or pattern.</summary>
    internal const string Odd = "A (1) </script><b>\"";

    private readonly Lazy<string> page;

    public ExploredReport() => page = new(Make);

    internal Workplace Place { get; } = new();

    internal string Page => page.Value;

    public void Dispose() => Place.Dispose();

    private string Make()
    {
        Place.WithOneFailure().Files.Write(
            "data/raw/areas.csv", $"area,name\nNORTH,Basin\nEAST,Basin East\nODD,\"{Odd.Replace("\"", "\"\"")}\"\n");
        const string Areas = """
            query: |
              from area_labels join (values
                ('NORTH', 1200.0, date '2025-01-09'), ('EAST', -35.5, date '2024-12-10'), ('ODD', null, date '2025-02-01')
              ) as given (area, mw, day) using (area) order by area desc
            """;
        Figure("table", $$"""
            {{Areas}}
            title: One led. By far
            table: {columns: [{column: area_name}, {column: mw, decimals: 1}, {column: day}]}
            """);
        Figure("bars", $$"""
            {{Areas}}
            chart: {horizontal: true, x: {column: area_name}, y: {title: MW}, layers: [{mark: bar, y: mw}]}
            """);
        Figure("series", $$"""
            {{Areas}}
            chart: {x: {column: day, type: date}, y: {title: MW}, layers: [{mark: point, y: mw, series: area_name}]}
            """);
        Figure("panels", $$"""
            {{Areas}}
            chart: {x: {column: area}, y: {title: MW}, panels: {column: area_name}, layers: [{mark: bar, y: mw}]}
            """);
        Figure("time", """
            query: select market, interval_start, transfer_mw from markets order by all
            chart:
              x: {column: interval_start, type: time}
              y: {title: MW}
              layers: [{mark: step, y: transfer_mw, series: market}]
            """);
        Place.Files.Write("mine/page.md", """
            # Summary

            {% assign row = metrics.assistance.first %}
            {% capture both %}At 11 MWh? No: {{ row.added_mwh | mwh }} for {{ row.cost | money }}{% endcapture %}
            [Basin](#the-cost) opted in, unlike Basin East. {{ both }}, or {{ 3 | number }} in all.

            {% figure 'table' %}{% figure 'bars' %}{% figure 'series' %}{% figure 'panels' %}{% figure 'time' %}

            # The cost

            The end.
            """);
        var run = Place.Run("--target=MonthlyReport --period=2025-03 --template=mine/page.md --out=out").Succeeded();
        return Path.ChangeExtension(run.LastLine, "html");
    }

    private void Figure(string name, string text) =>
        Place.Files.Write($"mine/figures/{name}.yaml", $"caption: Shown as {name}\n{text}\n");
}
