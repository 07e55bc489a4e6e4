namespace RseReports.Metrics.Base.Catalog;

/// <summary>
/// The results that are written to <c>results/</c> and stay stable: those in <c>public-results.csv</c>, and their
/// twins. Any other query with keys is a working table, which may change in any release.
/// </summary>
internal static class PublicResults
{
    /// <summary>The names under each subject, in the order of the manual.</summary>
    public static ILookup<string, string> BySubject { get; } =
        EmbeddedFiles.Rows("public-results.csv").ToLookup(row => row["subject"], row => row["result"]);

    private static readonly HashSet<string> Names =
        [.. BySubject.SelectMany(names => names).SelectMany(name => new[] { name, LoadAloneTwins.Prefix + name })];

    public static bool Contains(string name) => Names.Contains(name);
}
