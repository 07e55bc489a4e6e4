using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Numbers headings, figures and tables as they come.</summary>
internal sealed class Outline
{
    private readonly Dictionary<(string Kind, string Section), int> counts = [];
    private int headings;
    private string section = "";

    /// <param name="kind">"appendix", "unnumbered" or empty.</param>
    public Heading Heading(int level, string text, string kind)
    {
        if (level == 1)
        {
            section = kind switch
            {
                "appendix" => $"{(char)('A' + Next("appendix", "") - 1)}",
                "unnumbered" => "",
                _ => $"{Next("section", "")}",
            };
        }

        var number = level > Documents.Heading.DeepestListed || section == "" || kind == "unnumbered" ? ""
            : level > 1 ? $"{section}.{Next("section", section)}"
            : kind == "appendix" ? $"Appendix {section}"
            : section;
        return new Heading(level, number, text, $"section-{++headings}");
    }

    public string Label(string kind) =>
        section == "" ? $"{kind} {Next(kind, "")}" : $"{kind} {section}.{Next(kind, section)}";

    private int Next(string kind, string within) =>
        counts[(kind, within)] = counts.GetValueOrDefault((kind, within)) + 1;
}
