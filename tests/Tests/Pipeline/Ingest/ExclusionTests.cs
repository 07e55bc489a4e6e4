namespace RseReports.Tests.Pipeline.Ingest;

public sealed class ExclusionTests
{
    private const string Header = "area,start,end,test,direction,reason";

    [Theory]
    [InlineData("2025-03-08,2025-03-09", "2025-03-08T08:00:00Z,2025-03-10T07:00:00Z")]
    [InlineData("2025-03-05,2025-03-05", "2025-03-05T08:00:00Z,2025-03-06T08:00:00Z")]
    [InlineData("3/25/2025,3/26/2025", "2025-03-25T07:00:00Z,2025-03-27T07:00:00Z")]
    [InlineData("2025-03-05 14:00,2025-03-06 00:00", "2025-03-05T21:00:00Z,2025-03-06T07:00:00Z")]
    [InlineData("2025-03-05T00:00Z,2025-03-06T00:00Z", "2025-03-05T00:00:00Z,2025-03-06T00:00:00Z")]
    public void Trade_dates_are_pacific_and_both_included_while_instants_leave_out_the_end(string range, string read)
    {
        using var data = new TestData().With("zone.yaml", "time_zone: America/Denver")
            .With("exclusions.csv", Header, $"A,{range},,both,Defect");

        Assert.Equal([$"{read},all,all"], data.Load("select start, \"end\", test, direction from exclusions"));
    }

    [Fact]
    public void A_workbook_s_midnight_is_an_instant_if_it_shows_its_time()
    {
        using var data = new TestData().With("exclusions.xlsx", TestWorkbook.Of(
            ["area", "start", "end"], ["A", new DateTime(2025, 3, 5), new DateTime(2025, 3, 6)]));

        Assert.Equal(["2025-03-06T08:00:00Z"], data.Load("select \"end\" from exclusions"));
    }

    [Theory]
    [InlineData("A,2025-03-06,2025-03-05,,,", "column end", "is not after the start")]
    [InlineData("A,2025-03-05 14:00,2025-03-05 14:00,,,", "column end", "is not after the start")]
    [InlineData("A,2025-03-05 14:00,2025-03-05,,,", "column end", "unclear whether that day is included")]
    [InlineData("A,2025-03-05,,,,", "column end", "gives no end")]
    [InlineData("A,2025-03-05,ongoing,,,", "column end", "gives no end")]
    [InlineData("A,2025-02-30,2025-03-05,,,", "column start", "is no date")]
    [InlineData("A,2025-03-05,2025-03-05,balancing,,", "column test", "is not one of")]
    public void A_bad_exclusion_is_an_error_that_names_its_cell(string row, string column, string cause)
    {
        using var data = new TestData().With("exclusions.csv", Header, row);

        Assert.Matches($"(?s)exclusions.csv.*row 2, {column}.*{cause}", data.Refusal());
    }

    [Fact]
    public void Two_tests_may_be_excluded_from_one_start()
    {
        using var data = new TestData().With(
            "exclusions.csv", Header, "A,2025-03-05,2025-03-05,capacity,,x", "A,2025-03-05,2025-03-06,,up,y");

        Assert.Equal(["all,up,y", "capacity,all,x"], data.Load("select test, direction, reason from exclusions"));
    }

    [Fact]
    public void A_log_of_failures_with_the_same_columns_erases_nothing()
    {
        using var data = new TestData()
            .With("log.csv", Header, "A,2025-03-05 14:00,2025-03-05 15:00,capacity,up,Outage");

        Assert.Contains("log.csv, row 1. It is not read", data.Refusal());
    }
}
