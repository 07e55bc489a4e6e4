using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;

namespace RseReports.Pipeline.Ingest;

/// <summary>Sources whose names differ only in their dates, and that were read alike.</summary>
internal sealed partial record LikeFiles(IReadOnlyList<Source> Sources)
{
    /// <summary>Up to this many files with data are described one by one.</summary>
    private const int MostApart = 3;

    public Source First => Sources[0];

    public string Heading => Sources.Count == 1 ? First.Place()
        : $"{First.Place()} and {Wording.Count(Sources.Count - 1, "like file")}, to {Sources[^1].Place()}";

    /// <summary>The folder that holds them all, empty or ending in a slash.</summary>
    private string Folder => First.Path[..(Sources.Min(source => First.Path.AsSpan().CommonPrefixLength(source.Path))
        is var same && same > 0 ? First.Path.LastIndexOf('/', same - 1) + 1 : 0)];

    public static List<LikeFiles> Of(IEnumerable<Source> sources) =>
    [
        .. sources
            .GroupBy(source => (DatedNames.Pattern(source.Place()), source.Table, source.Mapping, source.DraftShape))
            .SelectMany(alike =>
                alike.Chunk(alike.Key.DraftShape is null && alike.Count() <= MostApart ? 1 : alike.Count()))
            .Select(alike => new LikeFiles(alike)),
    ];

    /// <summary>What was said of any of them, once for each kind of remark.</summary>
    public IEnumerable<string> Remarks() => Sources.Count == 1 ? First.Remarks() : Sources
        .SelectMany(source => source.Remarks().Select(text => (Place: source.Place(), Text: text)))
        .GroupBy(remark => string.Concat(remark.Text.Where(char.IsLetter)), (_, alike) => alike.ToList())
        .Select(alike => alike.Count == Sources.Count && alike.TrueForAll(one => one.Text == alike[0].Text)
            ? alike[0].Text
            : $"{alike[0].Place}{(alike.Count > 1 ? $" and {alike.Count - 1:N0} more" : "")}: {alike[0].Text}");

    /// <summary>Where their mapping belongs, and its <c>files</c>, which reach none of the others.</summary>
    public (string Path, string Files) Mapping(IEnumerable<Source> all)
    {
        var folder = Folder;
        string Name(Source source) => source.Path[folder.Length..] + (source.Member is null ? "" : $"/{source.Member}");
        var pattern = DatedNames.Pattern(QuestionList.Escaped(Name(First)));
        var reach = new Mapping(null, "") { Folder = folder, Files = [pattern] };
        var isPattern = Sources.Count > 1 && !all.Except(Sources).Any(other => !other.IsMapping
            && other.Path.StartsWith(folder, StringComparison.Ordinal) && reach.Names(other.Path, other.Member));
        var files = (isPattern ? [pattern] : Sources.Select(Name).Select(QuestionList.Escaped))
            .Select(YamlValue.Quoted);
        var name = (isPattern ? Wildcard().Replace(pattern, "") : Name(First)).Replace('/', ' ').Trim(' ', '.');
        return (
            $"{folder}{UnfitForName().Replace(name, "-")}.yaml",
            files.ToList() is [var only] ? only : $"[{string.Join(", ", files)}]");
    }

    [GeneratedRegex(@"[-_ ]*\*")]
    private static partial Regex Wildcard();

    [GeneratedRegex(@"[^\w .()-]")]
    private static partial Regex UnfitForName();
}
