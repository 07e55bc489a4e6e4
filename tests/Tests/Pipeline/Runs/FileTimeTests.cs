using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>Only its content tells whether a raw file has changed, never its size and time.</summary>
public sealed class FileTimeTests : IDisposable
{
    private const string Report = "--target=MonthlyReport --period=2025-03 --template=mine/short.md --out=out";
    private const string Tests = "data/raw/rse_tests.csv";

    private readonly Workplace place = new Workplace().WithOneFailure().WithNoCredit().WithShortTemplate();

    [Theory]
    [InlineData("")]
    [InlineData("--publisher=Desk")]
    [Trait("Suite", "Full")]
    public void An_edit_that_keeps_the_size_and_the_time_reaches_the_report(string options)
    {
        place.Run(Report).Succeeded();
        Assert.Contains("$15,000", place.Read("out/report.md"));

        EditUnseen("true,120", "true,060");
        place.Run($"{Report} {options}").Succeeded();

        // (60 + 60 + 0) MW x $1,000 / 12.
        Assert.Contains("$10,000", place.Read("out/report.md"));
    }

    [Fact]
    public void Such_an_edit_that_spoils_a_file_is_an_error_and_leaves_the_report()
    {
        place.Run(Report).Succeeded();
        var before = place.Contents("out");

        EditUnseen("true,120", "true,1x0");

        place.Run($"{Report} --publisher=Desk").Refused("rse_tests.csv", "1x0");
        Assert.Equal(before, place.Contents("out"));
    }

    public void Dispose() => place.Dispose();

    private void EditUnseen(string was, string now)
    {
        place.Edit(Tests, was, now);
        File.SetLastWriteTimeUtc(place.Files[Tests], new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc));
    }
}
