using System.IO.Compression;
using RseReports.Metrics;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

public sealed class GivenFolderTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void A_zip_made_on_windows_is_unpacked_and_removed_again()
    {
        var given = GivenFolder.Open(Zip(3, @"a\", @"a\b.csv", "c.csv"));

        Assert.Equal(["a/b.csv", "c.csv"], FolderPaths.FilesBelow(given.Root));
        given.Dispose();
        Assert.False(Directory.Exists(given.Root));
    }

    [Theory]
    [InlineData("../rse-test-out.csv", "leaves its folder")]
    [InlineData(@"a\..\..\rse-test-out.csv", "leaves its folder")]
    [InlineData("C:rse-test-out.csv", "leaves its folder")]
    [InlineData("a.csv", "twice")]
    public void A_bad_name_is_refused(string name, string cause) => AssertRefused(Zip(1, "a.csv", name), cause);

    [Fact]
    public void A_rooted_name_is_refused() => AssertRefused(Zip(1, folder["out.csv"]), "leaves its folder");

    [Fact]
    public void A_zip_that_swells_beyond_any_data_is_refused() => AssertRefused(Zip(33 << 20, "a", "b"), "64 MiB");

    [Theory]
    [InlineData("")]
    [InlineData("%PDF-1.7")]
    public void Another_kind_of_file_is_refused(string text) =>
        AssertRefused(folder.Write("report.pdf", text), "report.pdf is no folder");

    [Fact]
    public void A_zip_without_a_manifest_is_named_as_it_was_given() => Assert.StartsWith(
        $"{folder["given.zip"]} is not an output folder",
        Assert.Throws<InputException>(() => ReportFolder.Open(Zip(1, "a.csv"))).Message);

    public void Dispose() => folder.Dispose();

    private static void AssertRefused(string file, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => GivenFolder.Open(file)).Message);

    private string Zip(int bytesEach, params string[] names)
    {
        using var zip = ZipFile.Open(folder["given.zip"], ZipArchiveMode.Create);
        foreach (var name in names)
        {
            using var entry = zip.CreateEntry(name).Open();
            entry.Write(new byte[bytesEach]);
        }

        return folder["given.zip"];
    }
}
