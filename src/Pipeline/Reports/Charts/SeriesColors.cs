using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Figures;

namespace RseReports.Pipeline.Reports.Charts;

/// <summary>Colours the series that a figure has not, so that no two names in a chart look the same.</summary>
internal static class SeriesColors
{
    public static void Assign(IReadOnlyList<Layer> layers, Palette palette)
    {
        var all = layers.SelectMany(layer => layer.Series, (layer, series) => (Layer: layer, Series: series, Look: layer.Mark.Look(layer))).ToList();

        // Listed names choose before names that only contain one, and those before the rest.
        foreach (var (layer, series, look) in all.Where(entry => entry.Series.Color is null).OrderBy(entry => Rank(entry.Series.Name)).ToList())
        {
            if (series.Name is null || layer.Mark.IsGuide)
            {
                series.Color = !layer.Mark.IsGuide ? palette.Sequence[0] : series.Name is null ? Rgb.Muted : palette.Of(series.Name) ?? Rgb.Ink;
                continue;
            }

            var listed = palette.Of(series.Name);
            var others = all.Where(entry => entry.Series.Name is not null && entry.Series.Name != series.Name).ToList();
            series.Color = all.Find(entry => entry.Series.Name == series.Name && entry.Series.Color is not null).Series?.Color
                ?? (listed is not null && !others.Any(entry => entry.Series.Color == listed && entry.Look == look)
                    ? listed
                    : palette.Sequence.MinBy(color => all.Count(entry => entry.Series.Color == color)));
        }

        int Rank(string? name) => name is null || palette.Lists(name) ? 0 : palette.Of(name) is null ? 2 : 1;
    }
}
