using Xunit.Abstractions;

[assembly: TestCollectionOrderer("RseReports.Tests.Support.SlowFirstOrderer", "RseReports.Tests")]

namespace RseReports.Tests.Support;

/// <summary>Starts the slow classes first, so that none of them is left to run alone at the end.</summary>
public sealed class SlowFirstOrderer : ITestCollectionOrderer
{
    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderBy(Rank).ThenBy(collection => collection.DisplayName);

    /// <summary>
    /// Classes with a fixture take longest. A class's collection has a name that ends in its type.
    /// </summary>
    private static int Rank(ITestCollection collection) =>
        Type.GetType(collection.DisplayName.Split(' ')[^1]) is not { } type
        || type.GetInterfaces().Any(fixture => fixture.Name == typeof(IClassFixture<>).Name) ? 0
        : type.IsDefined(typeof(TraitAttribute), inherit: true) ? 1
        : 2;
}
