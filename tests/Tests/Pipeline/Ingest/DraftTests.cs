namespace RseReports.Tests.Pipeline.Ingest;

public sealed class DraftTests : IDisposable
{
    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    /// <param name="answers">One for each question, in order, so that a question too many fails.</param>
    [Theory]
    [InlineData("export (1).csv",
        "BAA,Timestamp (UTC),Load Forecast: MW,Comment|A,2025-01-01 08:00,5,x|A,2025-01-01 08:15,5,x",
        "FMM", "select distinct source, min(interval_start), sum(load_mw) from forecasts group by all",
        "FMM,2025-01-01T08:00:00Z,10")]
    [InlineData("IPCO RTD.csv", "Day,Time,Load Bias (kW)|2025-01-15,00:05,2000", "America/Boise interval_end",
        "select area, market, interval_start, conformance_mw from markets", "IPCO,RTD,2025-01-15T07:00:00Z,2")]
    [InlineData("a.csv", "Entity,Run,Date,Hour,Transfer|Idaho Power,FMM,2025-01-15,0,7", "-1",
        "select area, min(interval_start), sum(transfer_mw) from markets group by all",
        "IPCO,2025-01-15T08:00:00Z,-28")]
    [InlineData("a.csv", "PACE FMM transfers (export positive)|Date,HE1,HE2|2025-01-15,1,2", "",
        "select area, market, sum(transfer_mw) from markets group by all", "PACE,FMM,-12")]
    [InlineData("a.csv", "Date,HE1,HE2|2025-01-15,1,2", "scheduled_mw A",
        "select area, sum(scheduled_mw) from intertie_schedules group by all", "A,3")]
    [InlineData("a.csv", "Entity,Opted in,Opted out|PACE,2025-03-01,ongoing", "",
        "from assistance_optins", "PACE,2025-03-01,")]
    [Trait("Suite", "Full")]
    public void A_draft_asks_what_it_cannot_know_and_then_reads_its_file(
        string name, string csv, string answers, string query, string row)
    {
        var draft = data.With(name, csv.Split('|')).Inspect().Drafts.Single();
        var parts = string.Join('\n', draft.Lines).Split("<answer>");
        var given = answers.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.True(parts.Length == given.Length + 1, string.Join('\n', draft.Lines));

        draft.Save(data.Folder);
        if (given.Length > 0)
        {
            Assert.Contains("A question is still open", data.Refusal());
            data.With(draft.Path, string.Concat(parts.Zip(given.Append(""), (text, answer) => text + answer)));
        }

        Assert.Equal([row], data.Load(query));
    }

    [Fact]
    public void The_first_rows_are_shown_in_Pacific_time() => Assert.Matches(
        @"2 +\? +RTD +2025-01-15 17:00 +5\n",
        data.With("a.csv", "market,Start (UTC),price", "RTD,2025-01-16 01:00,5").Inspect().Text);

    [Fact]
    public void Saving_never_overwrites()
    {
        var draft = data.With("a.csv", "Start,End", "2025-03-01,").With("a.csv.yaml", "# mine").Inspect().Drafts
            .Single(one => one.Path == "a.csv.yaml");

        Assert.Contains("left as it is", draft.Save(data.Folder));
        Assert.Equal("# mine\n", File.ReadAllText(Path.Combine(data.Folder, "a.csv.yaml")));
    }
}
