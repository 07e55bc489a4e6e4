using System.Text;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

public sealed class OutputFolderTests : IDisposable
{
    private readonly Workplace place = new();

    [Fact]
    public void Only_our_own_untouched_files_are_deleted()
    {
        Publish(("results/old.csv", "1"), ("results/edited.csv", "1"), ("report.md", "1"));
        place.Files.Write("out/results/mine.csv", "mine");
        place.Files.Write("out/results/edited.csv", "mine");

        Publish(("report.md", "2"));

        Assert.Equal(
            ["manifest.json", "report.md", "results/edited.csv", "results/mine.csv"], place.Contents("out").Keys);
        Assert.Equal("2", place.Read("out/report.md"));
    }

    [Theory]
    [InlineData("report.md")]
    [InlineData("manifest.json")]
    public void Somebody_elses_file_is_not_overwritten(string file)
    {
        place.Files.Write($"out/{file}", "mine");

        Assert.Contains(file, Assert.Throws<InputException>(() => Publish(("report.md", "1"))).Message);
        Assert.Equal("mine", place.Read($"out/{file}"));
    }

    [Fact]
    public void A_doctored_manifest_cannot_reach_outside_the_folder()
    {
        place.Files.Write("precious.txt", "1");
        Publish(("report.md", "1"));
        place.Edit("out/manifest.json", "\"report.md\"", "\"../precious.txt\"");

        Assert.Throws<InputException>(() => Publish(("other.md", "2")));
        Assert.Equal("1", place.Read("precious.txt"));
    }

    [Fact]
    public void A_failed_write_leaves_the_last_output_whole()
    {
        Publish(("report.md", "1"));
        var before = place.Contents("out");

        // A file and a folder want one name. Which of them comes first decides the kind of exception.
        var fault = Record.Exception(() => Publish(("report.md", "2"), ("figures", "2"), ("figures/a.csv", "2")));

        Assert.True(fault is IOException or UnauthorizedAccessException, $"{fault}");
        Assert.Equal(before, place.Contents("out"));
    }

    [Fact]
    public void A_run_killed_between_renames_is_finished_by_the_next()
    {
        Publish(("report.md", "1"));
        place.Files.Write("out/moved.csv", "2");
        place.Files.Write("out/.rse-staging/report.md", "2");
        place.Files.Write(
            "out/.rse-staging/manifest.json", ManifestOf(("report.md", "2"), ("moved.csv", "2")).ToBytes());

        Publish(("report.md", "3"));

        Assert.Equal(["manifest.json", "report.md"], place.Contents("out").Keys);
        Assert.Equal("3", place.Read("out/report.md"));
    }

    [Fact]
    public void A_second_run_at_once_is_told_so()
    {
        using var held = File.Open(
            place.Files.Write("out/.rse-lock", ""), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Assert.Contains("Another run", Assert.Throws<InputException>(() => Publish(("report.md", "1"))).Message);
    }

    [Theory]
    [InlineData("report.xlsx")]
    [InlineData("gone.csv")]
    public void A_file_that_is_open_elsewhere_is_named_and_nothing_is_replaced(string file)
    {
        Publish(("a.md", "1"), ("report.xlsx", "1"), ("gone.csv", "1"));
        var before = place.Contents("out");
        var path = Path.GetFullPath(place.Files[$"out/{file}"]);

        using (File.Open(path, FileMode.Open, FileAccess.Read, FileShare.Read))
        {
            var fault = Assert.Throws<InputException>(() => Publish(("a.md", "2"), ("report.xlsx", "2")));
            Assert.Contains($"has this file open:\n  {path}\n", fault.Message);
        }

        Assert.Equal(before, place.Contents("out"));
        Publish(("a.md", "2"), ("report.xlsx", "2"));
        Assert.Equal("2", place.Read("out/report.xlsx"));
    }

    public void Dispose() => place.Dispose();

    private static Manifest ManifestOf(params (string Path, string Text)[] files) => new()
    {
        Report = "metrics",
        Synthetic = false,
        Settings = RecordedSettings.Of(new MetricSettings(Period.Parse("2025-01")), new DateOnly(2025, 2, 1), null),
        Program = RecordedProgram.Current,
        Inputs = [],
        Mappings = Manifest.Sorted([]),
        Outputs = files.ToDictionary(file => file.Path, file => Hashes.Of(file.Text)),
    };

    private void Publish(params (string Path, string Text)[] files) => OutputFolder.Publish(
        place.Files["out"],
        files.ToDictionary(file => file.Path, file => Encoding.UTF8.GetBytes(file.Text)),
        ManifestOf(files));
}
