using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Oasis;

/// <summary>The queries of <c>oasis-reports.csv</c>, and those of them that a user asked for.</summary>
internal sealed class OasisReports
{
    private const string UsualSet = "DEFAULT";
    private const string EveryArea = "AREAS";
    private const int NodesInRequest = 10;

    private readonly List<string> named;

    /// <param name="names">Empty means the usual set.</param>
    public OasisReports(IReadOnlyList<string> names)
    {
        named = names.Count == 0 ? [UsualSet] : [.. names.Select(name => name.Trim().ToUpperInvariant())];
        var known = All.Select(query => query.Report).Distinct().ToList();
        if (named.Except(known.Append(UsualSet)).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"Fetch knows no report {unknown}.{Spelling.Suggest(unknown, known)} "
                + $"It knows {string.Join(", ", known)}.");
        }
    }

    public static IReadOnlyList<OasisQuery> All { get; } = Load();

    /// <summary>The queries to start with.</summary>
    public IEnumerable<OasisQuery> Chosen => All.Where(query => query.Asking switch
    {
        Asking.AsOlderVersion => false,
        Asking.ByName => IsNamed(query),
        _ => Allows(query),
    });

    public bool IsNamed(OasisQuery query) => named.Contains(query.Report);

    /// <summary>A report's name also means its group.</summary>
    public bool Allows(OasisQuery query) =>
        named.Exists(name => name is UsualSet || name == query.Report || $"{name}_GRP" == query.Report);

    public IEnumerable<OasisQuery> StandInsFor(OasisQuery query) =>
        All.Where(other => other.StandsInFor == query.Name && Allows(other)).Except(Chosen);

    private static List<OasisQuery> Load()
    {
        return
        [
            .. EmbeddedFiles.Text(typeof(OasisQuery), "oasis-reports.csv")
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => new OasisQuery(cells[0], int.Parse(cells[1]), int.Parse(cells[2]), cells[3])
                {
                    Asking = Enum.Parse<Asking>(cells[4]),
                    StandsInFor = cells[5] is "" ? null : cells[5],
                    IsSparse = bool.Parse(cells[6]),
                    NeededFor = Enum.Parse<History>(cells[7]),
                })
                .SelectMany(query => query.Parameters.Contains(EveryArea) ? ByNodes(query) : [query]),
        ];
    }

    // In order of entry, so that a new area changes only the last set, and with it that set's name.
    private static IEnumerable<OasisQuery> ByNodes(OasisQuery query) => WeimArea.All
        .Where(area => !area.IsIso)
        .OrderBy(area => area.Joined).ThenBy(area => area.Code, StringComparer.Ordinal)
        .Select((area, index) => (Number: index + 1, Node: $"ELAP_{area.Code}-APND"))
        .Chunk(NodesInRequest)
        .Select(set => query with
        {
            Name = $"{query.Name}_{set[0].Number}-{set[^1].Number}",
            Parameters = query.Parameters.Replace(EveryArea, string.Join(',', set.Select(area => area.Node))),
        });
}
