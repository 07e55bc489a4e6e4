using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Specs;

/// <summary>The colours of palette.yaml, and which of them each recurring thing has.</summary>
internal sealed partial class Palette
{
    private readonly OrderedDictionary<string, Rgb> colors = [];
    private readonly OrderedDictionary<string, string> series = [];

    public Palette(Spec file)
    {
        file.Only("colors", "series");
        foreach (var (name, code) in file["colors"].Entries)
        {
            var channels = Code().IsMatch(code.Text)
                ? Convert.FromHexString(code.Text[1..])
                : throw code.Fault("Write a colour in quotes, as \"#1F5C99\".");
            colors[Plain(name.Text)] = new Rgb(channels[0], channels[1], channels[2]);
        }

        foreach (var (color, names) in file.Find("series")?.Entries ?? [])
        {
            foreach (var name in names.Items)
            {
                series[Plain(name.Text)] = colors.ContainsKey(Plain(color.Text))
                    ? Plain(color.Text)
                    : throw color.Unknown("colour", colors.Keys);
            }
        }

        if (colors.Count == 0)
        {
            throw file.Fault("A palette needs a colour.");
        }
    }

    /// <summary>The colours in the order in which other series take them.</summary>
    public IReadOnlyList<Rgb> Sequence => colors.Values;

    /// <summary>The colour that a figure asks for, by its own name or a series', and at any strength.</summary>
    public Rgb Named(Spec asked)
    {
        var strength = Strength().Match(asked.Text);
        var name = strength.Success ? asked.Text[..strength.Index] : asked.Text;
        var color = colors.TryGetValue(Plain(name), out var own)
            ? own
            : Of(name) ?? throw asked.Unknown("colour", colors.Keys);
        return strength.Success ? color.Tint(int.Parse(strength.Groups[1].Value) / 100.0) : color;
    }

    /// <summary>
    /// The colour of the first listed name within a series' name, the longest if several start there.
    /// </summary>
    public Rgb? Of(string name) => series
        .Select(entry =>
            (entry.Key, entry.Value, At: $" {Plain(name)} ".IndexOf($" {entry.Key} ", StringComparison.Ordinal)))
        .Where(match => match.At >= 0)
        .OrderBy(match => match.At)
        .ThenByDescending(match => match.Key.Length)
        .Select(match => (Rgb?)colors[match.Value])
        .FirstOrDefault();

    public bool Lists(string name) => series.ContainsKey(Plain(name));

    private static string Plain(string name) => Separator().Replace(name, " ").Trim().ToLowerInvariant();

    [GeneratedRegex("^#[0-9A-Fa-f]{6}$")]
    private static partial Regex Code();

    [GeneratedRegex(" (1?[0-9]?[0-9])%$")]
    private static partial Regex Strength();

    [GeneratedRegex(@"[\W_]+")]
    private static partial Regex Separator();
}
