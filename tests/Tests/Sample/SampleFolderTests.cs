using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline;
using RseReports.Pipeline.Runs;
using RseReports.Sample;
using RseReports.Tests.Support;

namespace RseReports.Tests.Sample;

public sealed class SampleFolderTests : IDisposable
{
    private static readonly SampleOptions Smallest = new(Areas: 1, Months: 1);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    [Trait("Suite", "Full")]
    public void The_same_options_give_the_same_bytes_and_replace_an_earlier_market()
    {
        folder.Write("again/README.md", "Mine");
        var first = Write("first", Smallest);
        var other = Write("again", new(Areas: 1, Months: 2, Seed: 2));

        Assert.NotEqual(first["synthetic-forecasts-2025-03.csv"], other["synthetic-forecasts-2025-03.csv"]);
        Assert.Equal(first, Write("again", Smallest));
        Assert.Equal("Mine", File.ReadAllText(folder["again/README.md"]));
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void A_month_is_the_same_however_many_are_written_beside_it()
    {
        var (one, two) = (Write("one", new(Areas: 2, Months: 1)), Write("two", new(Areas: 2, Months: 2)));

        Assert.Equal(
            ["synthetic-forecasts-2025-02.csv"],
            one.Where(file => two[file.Key] != file.Value).Select(file => file.Key));
    }

    /// <summary>If the generator has not changed, a new hash means that it depends on the system.</summary>
    [Fact]
    [Trait("Suite", "Full")]
    public void Every_system_writes_the_same_bytes()
    {
        var hashes = Write("pinned", new(Areas: 2, Months: 1)).OrderBy(file => file.Key, StringComparer.Ordinal);

        Assert.Equal("1370d439ebe2eb84", Hashes.Of(string.Concat(hashes.Select(file => file.Value)))[..16]);
    }

    [Theory]
    [InlineData("markets.csv")]
    [InlineData("synthetic-notes.csv")]
    [InlineData("kept/synthetic-areas.csv")]
    public void A_folder_with_other_data_is_refused_and_left_alone(string file)
    {
        folder.Write(file, "mine");

        var refusal = Assert.Throws<InputException>(() => SampleFolder.Write(folder.Root, Smallest, new TestLog()));
        Assert.Contains(file, refusal.Message);
        Assert.Single(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_failed_run_leaves_the_earlier_market_whole()
    {
        folder.Write("synthetic-areas.csv", "earlier");

        var refusal = Assert.Throws<InputException>(() => SampleFolder.Replace(folder.Root, staging =>
        {
            File.WriteAllText(Path.Combine(staging, "synthetic-areas.csv"), "half");
            throw new IOException("The disk is full");
        }));
        Assert.Contains("The disk is full", refusal.Message);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(folder.Root))));
    }

    [Theory]
    [InlineData(0, 1, "--areas is 0")]
    [InlineData(507, 1, "--areas is 507")]
    [InlineData(1, 0, "--months is 0")]
    [InlineData(1, 121, "--months is 121")]
    public void Sizes_out_of_range_are_refused(int areas, int months, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Write("any", new(areas, months))).Message);

    [Fact]
    public void Every_area_has_its_own_code_and_name_and_none_is_a_real_one()
    {
        var numbers = Enumerable.Range(0, AreaNames.Count).ToList();

        Assert.Distinct(numbers.Select(AreaNames.Code));
        Assert.Distinct(numbers.Select(AreaNames.Name));
        Assert.Empty(
            numbers.Select(AreaNames.Code).Intersect(WeimArea.All.SelectMany(area => new[] { area.Code, area.Alias })));
    }

    private Dictionary<string, string> Write(string name, SampleOptions options)
    {
        SampleFolder.Write(folder[name], options, new TestLog());
        return Directory.GetFiles(folder[name], "synthetic-*").ToDictionary(Path.GetFileName, Hashes.OfFile);
    }
}
