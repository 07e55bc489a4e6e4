using System.IO.Compression;
using RseReports.Tests.Support;

namespace RseReports.Tests.Compatibility;

public class OldDefaultsTests
{
    [Fact]
    [Trait("Suite", "Full")]
    public void A_report_of_1_1_1_is_reproduced_with_no_question_from_data_that_a_new_report_asks_about()
    {
        using var place = new Workplace();
        var stored = Path.Combine(ReferenceData.Checkout, "tests", "Tests", "Compatibility", "1.1.1");
        ZipFile.ExtractToDirectory(Path.Combine(stored, "raw-data.zip"), place.Files["data/raw"]);
        const string report = "--target=Metrics --period=2025-02";
        place.Run(report).Refused("time_zone", "ignore: [status]", "skip: true", "no_value_code");

        var outcome = place.Run("--target=Reproduce --numbers", $"--report={Path.Combine(stored, "metrics.zip")}");

        Assert.Contains("Reproduced: every value", outcome.Succeeded().Output);
        place.Run(report).Refused("time_zone");
    }
}
