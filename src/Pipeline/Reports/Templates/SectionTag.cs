using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>A <c>section</c> block of a template, which <c>--leave-out</c> can drop.</summary>
internal sealed class SectionTag(string name)
{
    public string Name => name;

    /// <summary>The first heading within it, if it has one.</summary>
    public string? Heading { get; set; }

    /// <summary>What the <c>results</c> tags within it name.</summary>
    public List<string> Results { get; } = [];

    public static bool IsName(string text) =>
        text != "" && text.All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '_');

    /// <summary>The names of the sections that a user means by a name, or else by a heading.</summary>
    public static List<string> Find(IReadOnlyList<SectionTag> known, string written)
    {
        var named = known.Where(tag => SectionNames.Fits(tag.Name, written)).ToList();
        return
        [
            .. (named.Count > 0 ? named : known.Where(tag => tag.Heading is { } own && SectionNames.Fits(own, written)))
                .Select(tag => tag.Name),
        ];
    }

    /// <summary>The same for several, in order. One that means nothing is an error.</summary>
    public static List<string> Resolve(IReadOnlyList<SectionTag> known, IEnumerable<string> written) =>
    [
        .. written.SelectMany(each => Find(known, each) is [_, ..] names ? names : throw Unknown(known, each))
            .Distinct().Order(StringComparer.Ordinal),
    ];

    private static InputException Unknown(IReadOnlyList<SectionTag> known, string written)
    {
        var names = string.Join(", ", known.Select(tag => tag.Name).Distinct().Order(StringComparer.Ordinal));
        return new($"--leave-out names '{written}', but "
            + (names == "" ? "the template marks no section." : $"the sections are: {names}."));
    }
}
