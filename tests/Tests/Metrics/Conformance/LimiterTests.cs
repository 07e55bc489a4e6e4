using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Conformance;

public class LimiterTests
{
    private const string Verdicts =
        "select capability_mw, original_triggers, enhanced_triggers from limiter order by interval_start";

    /// <param name="intervals">Infeasibility and conformance of each five minutes in turn; a dash is a gap.</param>
    private static TestMarket Market(string intervals)
    {
        var start = new DateTime(2025, 1, 5, 8, 0, 0);
        var lines = intervals.Split(' ')
            .Select((values, at) => values == "-" ? "" : $"A,RTD,{start.AddMinutes(5 * at):s},{values}")
            .Prepend("area,market,interval_start,infeasibility_mw,conformance_mw");
        return new TestMarket("2025-01").With("markets", string.Join('\n', lines));
    }

    [Theory]
    [InlineData("0,-350 80,-100", "-170,false,true")]
    [InlineData("0,100 200,250", "50,true,false")]
    [InlineData("0,100 80,350 0,350 0,350 40,350", "-170,true,true 40,true,false")]
    public void Examples_4_to_9_of_the_2017_limiter_paper(string intervals, string verdicts)
    {
        using var market = Market(intervals);

        Assert.Equal(verdicts.Split(' '), market.Rows(Verdicts));
    }

    [Theory]
    [InlineData("0,0 -40,-100", "60,true,true")]
    [InlineData("0,0 -40,0 -50,-30", "-40,false,false -20,false,false")]
    [InlineData("0,0 40,0 50,30", "40,false,false 20,false,false")]
    [InlineData("0,0 40,40", "0,false,false")]
    [InlineData("0,0 90,0 - 50,60 55,70", "90,false,false ,true, -5,true,true")]
    [InlineData("0, 50,60", ",true,")]
    [InlineData("0,0 50,", ",,")]
    public void Oversupply_carry_equality_and_gaps(string intervals, string verdicts)
    {
        using var market = Market(intervals);

        Assert.Equal(verdicts.Split(' '), market.Rows(Verdicts));
    }

    [Fact]
    public void Turning_every_sign_round_mirrors_C_and_keeps_the_triggers()
    {
        var random = new Random(2017);
        var run = Enumerable.Range(0, 300)
            .Select(_ => (Short: random.Next(3) == 0 ? 0 : random.Next(-90, 90), Adjusted: 50 * random.Next(-3, 4)))
            .ToList();
        using var market = Market(string.Join(' ', run.Select(step => $"{step.Short},{step.Adjusted}")));
        using var mirror = Market(string.Join(' ', run.Select(step => $"{-step.Short},{-step.Adjusted}")));

        Assert.Equal(run.Count(step => step.Short != 0), market.Rows(Verdicts).Length);
        Assert.Equal(market.Rows(Verdicts), mirror.Rows(Verdicts.Replace("select ", "select -")));
    }

    [Fact]
    public void The_carry_crosses_the_start_of_the_period()
    {
        using var market = new TestMarket("2025-01").With("markets", """
            area,market,interval_start,infeasibility_mw,conformance_mw
            A,FMM,2025-01-01 07:30:00,0,0
            A,FMM,2025-01-01 07:45:00,40,0
            A,FMM,2025-01-01 08:00:00,50,30
            """);

        Assert.Equal(["20,false,false"], market.Rows(Verdicts));
    }

    [Fact]
    public void The_limiter_in_force_follows_the_rules()
    {
        using var market = Market("0,-350 80,-100");
        Assert.Equal(["1"], market.Rows("select triggers_in_force from limiter_summary where area = 'A'"));

        market.Settings = market.Settings with { RulesDate = new DateOnly(2019, 2, 26) };
        Assert.Equal(["0"], market.Rows("select triggers_in_force from limiter_summary where area = 'A'"));
    }
}
