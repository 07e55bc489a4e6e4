using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class EmergencyTests
{
    private const string Header = "area,start,end,level";

    [Fact]
    public void Times_are_pacific_unless_they_say_otherwise_and_need_not_be_on_a_quarter_hour()
    {
        using var data = new TestData().With("alerts.csv", Header,
            "A,2025-01-14 17:07,2025-01-14 19:30,EEA 1", "A,7/13/2025 18:00,2025-07-14T03:00:00Z,3",
            "B,2025-01-14T17:00:00-07:00,,").Accepting("mixed_dates");

        Assert.Equal(
            ["A,2025-01-15T01:07:00Z,2025-01-15T03:30:00Z,EEA 1", "A,2025-07-14T01:00:00Z,2025-07-14T03:00:00Z,3",
                "B,2025-01-15T00:00:00Z,,"],
            data.Load("from emergencies"));
        Assert.Empty(data.Log.Warnings);
    }

    [Fact]
    public void A_stated_zone_applies_to_both_times()
    {
        using var data = new TestData().With("zone.yaml", "time_zone: America/Denver")
            .With("emergencies.csv", "area,start,end", "A,2025-01-14 17:00,2025-01-14 18:00");

        Assert.Equal(["A,2025-01-15T00:00:00Z,2025-01-15T01:00:00Z,"], data.Load("from emergencies"));
        Assert.Empty(data.Log.Warnings);
    }

    [Theory]
    [InlineData("A,2025-01-14 17:00,2025-01-14 16:59,1", "column end", "is before the start.")]
    [InlineData("A,2024-11-03 00:30,2024-11-03 01:30,1", "column end", "is ambiguous")]
    [InlineData("A,2025-03-09 02:30,,1", "column start", "does not exist")]
    [InlineData("A,,2025-01-14 17:00,1", "column start", "is missing")]
    public void A_bad_time_is_an_error_that_names_its_cell(string row, string column, string cause)
    {
        using var data = new TestData().With("alerts.csv", Header, row);

        var refusal = data.Refusal();

        Assert.Contains("alerts.csv", refusal);
        Assert.Contains($"row 2, {column}", refusal);
        Assert.Contains(cause, refusal);
    }

    [Fact]
    public void A_correction_moves_the_end_and_any_other_second_end_is_a_conflict()
    {
        using var data = new TestData().With("alerts.csv", Header, "A,2025-01-14 17:00,2025-01-14 18:00,1")
            .With("corrections/alerts.csv", Header, "A,2025-01-14 17:00,2025-01-14 19:00,");

        Assert.Equal(["A,2025-01-15T01:00:00Z,2025-01-15T03:00:00Z,1"], data.Load("from emergencies"));
        Assert.Equal(["end,2025-01-15T02:00:00Z"], data.Rows("select column_name, old_value from revisions"));
        Assert.Contains(
            "more.csv", data.With("corrections/more.csv", Header, "A,2025-01-14 17:00,2025-01-14 20:00,").Refusal());
    }

    [Fact]
    public void A_list_of_outages_is_not_taken_for_alerts()
    {
        using var data = new TestData()
            .With("outages.csv", "area,start,end,unit", "A,2025-01-14 17:00,2025-01-14 18:00,G1");

        Assert.Contains("outages.csv, row 1. It is not read", data.Refusal());
        Assert.Empty(data.With("answers.yaml", "skip: true").Load("from emergencies"));
    }

    [Fact]
    public void Literal_rows_fill_the_table()
    {
        using var market = new TestMarket("2025-01")
            .With("emergencies", $"{Header}\nA,2025-01-15 01:00,2025-01-15 02:00,EEA 1");

        Assert.Equal(["2025-01-15T02:00:00Z"], market.Rows("select \"end\" from emergencies"));
    }
}
