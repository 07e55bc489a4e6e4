using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>What a publisher changes with options alone: sections, the disclaimer and the Word file.</summary>
[Trait("Suite", "Full")]
public sealed class SignedReportTests : IDisposable
{
    private const string Report = "--target=MonthlyReport --period=2025-03 --template=mine/t.md";

    private readonly Workplace place = new Workplace().WithOneFailure().WithShortTemplate();

    public SignedReportTests() => place.Files.Write("mine/t.md", """
        # Summary
        {% query gone %}from omitted_sections{% endquery %}
        Omitted: {{ omitted.cost }}, {{ gone | map: 'section' | list }}. {{ disclaimer }}
        {% section 'cost' %}It was dear.{% endsection %}
        {% results 'import_limits' %}
        {% section 'cost' %}
        # What it cost
        {% results 'assistance, assistance_intervals, import_limits' %}
        Much.
        {% endsection %}
        {% section 'rates' %}
        # Rates
        {% results 'failure_rates' %}
        {% needs 'assistance_intervals' %}Low.{% endneeds %}
        {% endsection %}
        """);

    [Fact]
    public void A_section_goes_with_its_results_and_the_folder_still_reproduces()
    {
        place.Run($"{Report} --out=out --word", "--leave-out=WHAT IT COST", "--disclaimer=Ours & <b>.").Succeeded();

        var text = place.Read("out/report.md");
        Assert.Contains(@"Omitted: true, cost. Ours & \<b>.", text);
        Assert.DoesNotMatch("dear|Much|not a publication", text + place.Read("out/monthly-2025-03.html"));
        Assert.Equal(
            [false, false, true, true],
            "assistance assistance-intervals import-limits failure-rates".Split(' ')
                .Select(result => File.Exists(place.Files[$"out/results/{result}.csv"])));
        Assert.Contains("monthly-2025-03.docx", place.Read("out/manifest.json"));
        place.Run("--target=Reproduce --report=out").Succeeded();
    }

    [Fact]
    public void An_unknown_name_lists_the_known_ones_before_any_data_is_read()
    {
        place.Run($"{Report} --leave-out=cost,prices").Refused("'prices', but the sections are: cost, rates.");
        place.Run("--target=Release --period=2025-02 --monthly-template=mine/t.md --leave-out=nothing")
            .Refused("'nothing', but the sections are:");

        Assert.False(File.Exists(place.Files["artifacts/warehouse.duckdb"]));
    }

    [Fact]
    public void Another_disclaimer_or_section_makes_an_edition_that_says_so()
    {
        place.Run($"{Report} --out=old").Succeeded();
        place.Run($"{Report} --old=old --out=new --leave-out=rates --disclaimer=Ours.").Succeeded();

        Assert.Contains("Omitted: false", place.Read("old/report.md"));
        Assert.Matches("disclaimer changed.\n.*leaves out changed from none to rates", place.Read("new/report.md"));
    }

    [Fact]
    public void In_a_release_one_report_may_know_a_name_and_each_gets_a_word_file()
    {
        place.Run("--target=Release --period=2025-03 --partial --out=release --word --leave-out=rates "
            + "--monthly-template=mine/t.md --quarterly-template=mine/short.md").Succeeded();

        Assert.DoesNotContain("Low.", place.Read("release/monthly-2025-03.html"));
        Assert.Equal(2, Directory.GetFiles(place.Files["release"], "*.docx").Length);
    }

    public void Dispose() => place.Dispose();
}
