using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>
/// A figure that has no number yet. Its texts are still Markdown, since they may refer to other figures.
/// </summary>
/// <param name="Content">Null when there is nothing to show.</param>
/// <param name="Omitted">A sentence on what did not fit, or empty.</param>
internal sealed record FigureDraft(
    string Kind,
    string Caption,
    string Footnote,
    string Empty,
    Block? Content,
    string Omitted,
    string FileStem,
    ResultTable Rows)
{
    private static readonly string[] Forms = ["chart", "table", "heat"];

    /// <summary>Whether having nothing to show says something of the market, and not only of the data.</summary>
    public bool EmptyIsFinding { get; private init; }

    /// <summary>The finding. Empty if the figure states none, or has nothing to show.</summary>
    public string Title { get; private init; } = "";

    public static string QueryOf(Spec spec) =>
        spec.Only(["title", "caption", "note", "empty", "empty_is_finding", "defaults", "query", .. Forms])["query"]
            .Source;

    /// <summary>The values of the arguments that a caller may leave out.</summary>
    public static Dictionary<string, string> DefaultsOf(Spec spec) =>
        spec.Find("defaults")?.Entries.ToDictionary(entry => entry.Key.Source, entry => entry.Value.Source) ?? [];

    public static FigureDraft Read(Spec spec, ResultTable rows, Palette palette, string fileStem)
    {
        if (Forms.Where(key => spec.Find(key) is not null).ToList() is not [var form])
        {
            throw spec.Fault("A figure has exactly one of the keys chart, table and heat.");
        }

        Excerpt shown = form switch
        {
            "chart" => new ChartReader(spec[form], rows, palette).Read(),
            "table" => TableReader.Read(spec[form], rows),
            _ => new HeatReader(spec[form], rows, palette).Read(),
        };
        var omitted = shown.Omitted == 0 ? ""
            : $"{shown.Omitted:N0} more {shown.Unit}{(shown.Omitted == 1 ? " is" : "s are")} "
                + $"in {Figure.CsvPathOf(fileStem)}.";
        return new FigureDraft(
            form == "table" ? "Table" : "Figure",
            spec["caption"].Markdown,
            shown.Content is null ? "" : spec.Find("note")?.Markdown ?? "",
            shown.Content is null ? spec.Find("empty")?.Markdown ?? "There is nothing to show for this period." : "",
            shown.Content,
            omitted,
            fileStem,
            rows)
        {
            Title = shown.Content is null ? "" : spec.Find("title")?.Markdown ?? "",
            EmptyIsFinding = spec.Flag("empty_is_finding"),
        };
    }

    public Figure Finish(string label, string anchor, Func<string, IReadOnlyList<Span>> readMarkdown)
    {
        // Numbers are listed in the order in which they are read.
        var title = readMarkdown(Title);
        return new Figure(
            label,
            anchor,
            Span.TextOf(readMarkdown(Caption)),
            Content ?? new Note(readMarkdown(Empty)),
            readMarkdown($"{Footnote} {Omitted}"),
            FileStem,
            Rows)
        {
            Title = [.. title.Select(span => span with { Bold = false })],
        };
    }
}

/// <summary>What a figure shows of its rows, and how many rows or panels it leaves out.</summary>
internal sealed record Excerpt(Block? Content, int Omitted = 0, string Unit = "row");
