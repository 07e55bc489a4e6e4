using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class ConflictTests : IDisposable
{
    private const string Earlier = "z_20250102_09_00_00_v1.csv";
    private const string Later = "a_20250103_08_00_00_v1.csv";
    private const string Key = "A,FMM,2025-01-01T08:00:00Z";

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public void Files_may_give_different_columns_and_the_same_value_twice()
    {
        Give("a.csv", "100.005").With("b.csv", $"{ForecastHeader},wind_mw", $"{Key},100,", $"{Key},,7");

        Assert.Equal([$"{Key},100.005,,7"], data.Load("from forecasts"));
        Assert.Equal(["3"], data.Rows("select count(*) from raw.forecasts"));
        Assert.Empty(data.Rows("from revisions"));
    }

    [Fact]
    public void Different_values_are_an_error_that_names_both_files()
    {
        Give("a.csv", "100");
        Give(Later, "100.006");

        Assert.Contains(
            $"forecasts.load_mw of A FMM 2025-01-01T08:00:00Z is 100.006 in {Later}, row 2, but 100 in a.csv, row 2.",
            data.Refusal());
    }

    [Fact]
    public void One_file_may_not_disagree_with_itself() => Assert.Contains(
        $"is 1 in {Later}, row 2, but 2 in {Later}, row 3.",
        data.With(Later, ForecastHeader, $"{Key},1", $"{Key},2").Refusal());

    [Fact]
    public void The_later_download_wins_and_the_revision_is_listed()
    {
        Give(Earlier, "100");
        data.With("renamed.zip", Zip((Later, Bytes($"{ForecastHeader}\n{Key},120.5\n"))));

        Assert.Equal(["120.5"], data.Load("select load_mw from forecasts"));
        Assert.Equal([$"forecasts,A FMM 2025-01-01T08:00:00Z,load_mw,100,120.5,{Earlier},renamed.zip"],
            data.Rows("from revisions"));
    }

    [Fact]
    public void A_correction_resolves_a_conflict_but_two_corrections_must_agree()
    {
        Give("a.csv", "1");
        Give(Later, "2");
        Give("2025/Corrections/fix.csv", "3");

        Assert.Equal(["3"], data.Load("select load_mw from forecasts"));
        Assert.Equal(["1,3", "2,3"], data.Rows("select old_value, new_value from revisions"));
        Assert.Contains("but 4 in corrections/other.csv", Give("corrections/other.csv", "4").Refusal());
    }

    [Fact]
    public void Names_and_flags_conflict_too() => Assert.Contains(
        "areas.name of A is Alpha in a.csv, row 2, but Aleph in b.csv, row 2.",
        data.With("a.csv", "area,name", "A,Alpha").With("b.csv", "area,name", "a,Aleph").Refusal());

    private TestData Give(string path, string load) => data.With(path, ForecastHeader, $"{Key},{load}");
}
