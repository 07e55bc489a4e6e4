using System.Text.RegularExpressions;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>
/// Gives each figure a file name of its own that is safe on every platform, whatever its arguments hold.
/// </summary>
internal sealed partial class FigureFileNames
{
    private const int MaxArgumentLength = 40;

    private readonly HashSet<string> taken = [];

    public string Next(string figure, IEnumerable<object?> arguments)
    {
        var words = arguments.Select(argument => Slug(ResultCsv.Format(argument)))
            .Select(word => word[..Math.Min(word.Length, MaxArgumentLength)]);
        var stem = Slug(string.Join('-', words.Prepend(figure))) is { Length: > 0 } slug ? slug : "figure";
        return Enumerable.Range(1, taken.Count + 1)
            .Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
            .First(taken.Add);
    }

    private static string Slug(string text) => Unsafe().Replace(text, "-").Trim('-').ToLowerInvariant();

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex Unsafe();
}
