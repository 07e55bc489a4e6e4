using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Gives a colour to each series that has none, so that no two names in a chart look the same.</summary>
internal static class SeriesColors
{
    public static void Assign(IReadOnlyList<Layer> layers, Palette palette)
    {
        var all = layers.SelectMany(layer => layer.Series, (layer, series) =>
            (Series: series, layer.Mark.IsGuide, LegendStyle: layer.Mark.LegendStyle(layer))).ToList();
        var named = all.Where(entry => entry.Series.Name is not null).ToList();
        foreach (var (series, isGuide, _) in all.Except(named))
        {
            series.Color ??= isGuide ? Rgb.Muted : palette.Sequence[0];
        }

        // Names in the palette come first, then names that contain one. The rest get the least used colours.
        foreach (var (series, _, look) in named.OrderByDescending(entry => palette.Lists(entry.Series.Name!)))
        {
            var listed = palette.Of(series.Name!);
            series.Color ??= OfSameName(series)
                ?? (named.Any(other => other.Series.Color == listed && other.LegendStyle == look) ? null : listed);
        }

        foreach (var (series, isGuide, _) in named)
        {
            series.Color ??= OfSameName(series)
                ?? (isGuide
                    ? Rgb.Ink
                    : palette.Sequence.MinBy(color => all.Count(other => other.Series.Color == color)));
        }

        Rgb? OfSameName(Series series) =>
            named.Find(other => other.Series.Name == series.Name && other.Series.Color is not null).Series?.Color;
    }
}
