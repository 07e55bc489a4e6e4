using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Recomputed;

public class ResourceCapabilityTests
{
    private const string Capability = """
        select bid_range_up_mw, bid_range_down_mw, ramp_up_mw, ramp_down_mw
        from area_capability where hour(interval_start) = 9 order by interval_start
        """;

    private static readonly string[] Quarters = ["00", "15", "30", "45"];

    /// <param name="before">min, max, reserve up, reserve down, schedule, base schedule and online, at 08:45.</param>
    /// <param name="during">The same for each interval of the hour from 09:00.</param>
    private static TestMarket Market(string resource, string before, string during) => new TestMarket("2025-01")
        .With("resources", $"resource,area,kind,ramp_mw_per_min,hourly,start_minutes\nR,{resource}")
        .With("resource_states", $"""
            resource,interval_start,min_mw,max_mw,reserve_up_mw,reserve_down_mw,schedule_mw,base_schedule_mw,online
            R,2025-01-05 08:45:00,{before}
            {string.Join('\n', Quarters.Select(minute => $"R,2025-01-05 09:{minute}:00,{during}"))}
            """);

    [Fact]
    public void A_generator_ramps_until_it_meets_its_economic_limits()
    {
        using var market = Market("A,generator,2,false,", "20,200,,,100,,true", "20,200,15,10,110,90,true");

        Assert.Equal(["95,60,30,30", "95,60,60,60", "95,60,85,70", "95,60,85,70"], market.Rows(Capability));
        Assert.Equal(["55", "25", "0", "0"], market.Rows(
            "select out_of_reach_mw from resource_capability where hour(interval_start) = 9 order by interval_start"));
    }

    [Fact]
    public void An_offline_generator_has_bid_range_at_once_and_ramp_only_after_its_start()
    {
        using var market = Market("A,generator,2,false,25", "20,100,,,0,,false", "20,100,,,0,,false");

        Assert.Equal(["100,0,0,0", "100,0,30,0", "100,0,60,0", "100,0,90,0"], market.Rows(Capability));
    }

    [Fact]
    public void A_huge_ramp_rate_reaches_the_maximum_as_soon_as_the_generator_has_started()
    {
        using var market = Market("A,generator,99999,false,25", "20,100,,,0,,false", "20,100,,,0,,false");

        Assert.Equal(["100,0,0,0", "100,0,100,0", "100,0,100,0", "100,0,100,0"], market.Rows(Capability));
    }

    [Theory]
    [InlineData("A,import,,true,", "0,0,50,-50")]
    [InlineData("A,export,,true,", "0,0,-50,50")]
    [InlineData("A,import,,false,", "150,150,200,100")]
    [InlineData("A,export,,false,", "150,150,100,200")]
    public void An_hourly_intertie_counts_only_its_change_of_schedule(string resource, string expected)
    {
        using var market = Market(resource, "0,300,,,100,,true", "0,300,,,150,,true");

        Assert.Equal([expected], market.Rows(Capability).Distinct());
    }

    [Fact]
    public void A_falling_renewable_forecast_is_negative_ramp()
    {
        using var market = Market("A,generator,,false,", "0,300,,,300,,true", "0,220,,,220,,true");

        Assert.Equal(["0,220,-80,300"], market.Rows(Capability).Distinct());
    }

    [Fact]
    public void Offers_narrow_the_range_and_self_schedules_are_not_economic()
    {
        using var market = Market("A,generator,,false,", "20,200,,,100,,true", "20,200,,,100,,true").With("offers", """
            resource,interval_start,segment,mw,priority
            R,2025-01-05 09:00:00,1,30,day_ahead_self
            R,2025-01-05 09:00:00,2,90,economic
            """);

        Assert.Equal(["40,50,40,50"], market.Rows(Capability).Distinct());
    }

    [Theory]
    [InlineData("2023-06-30", "250")]
    [InlineData("2023-07-01", "130")]
    public void The_ISO_stops_counting_low_priority_exports(string rules, string counted)
    {
        using var market = Market("CISO,export,,true,", "0,300,,,250,,true", "0,300,,,250,,true").With("offers", """
            resource,interval_start,segment,mw,priority
            R,2025-01-05 09:00:00,1,100,day_ahead_self
            R,2025-01-05 09:00:00,2,170,real_time_self
            R,2025-01-05 09:00:00,3,30,high_priority
            """);
        market.Settings = market.Settings with { RulesDate = DateOnly.Parse(rules) };

        Assert.Equal(
            [counted],
            market.Rows("select distinct base_export_mw from area_capability where hour(interval_start) = 9"));
    }

    [Fact]
    public void A_fall_in_the_ISOs_firm_exports_is_upward_ramp()
    {
        using var market = Market("CISO,export,,true,", "0,900,,,700,,true", "0,900,,,800,,true").With("offers", """
            resource,interval_start,segment,mw,priority
            R,2025-01-05 08:00:00,1,500,day_ahead_self
            R,2025-01-05 08:00:00,2,400,economic
            R,2025-01-05 09:00:00,1,466,day_ahead_self
            R,2025-01-05 09:00:00,2,400,economic
            """);

        Assert.Equal(["0,0,34,-34"], market.Rows(Capability).Distinct());
    }

    [Fact]
    public void One_unknown_starting_point_makes_the_areas_ramp_unknown()
    {
        using var market = Market("A,generator,2,false,", "20,200,,,100,,true", "20,200,,,100,,true")
            .With("resources", "resource,area,kind\nNEW,A,generator")
            .With("resource_states", "resource,interval_start,max_mw,schedule_mw\nNEW,2025-01-05 09:00:00,50,10");

        Assert.Equal("140,90,,", market.Rows(Capability)[0]);
    }

    // The generator can rise by 50 MW and fall by 500 MW.
    [Theory]
    [InlineData("08", "50,500,-50,600")]
    [InlineData("09", "50,500,150,400")]
    public void An_import_that_ends_or_starts_at_the_hour_is_a_ramp(string importHour, string expected)
    {
        using var market = new TestMarket("2025-01")
            .With("resources", "resource,area,kind,hourly\nG,A,generator,false\nI,A,import,true")
            .With("offers", $"""
                resource,interval_start,segment,mw,cleared_mw
                G,2025-01-05 08:00:00,1,550,500
                G,2025-01-05 09:00:00,1,550,500
                I,2025-01-05 {importHour}:00:00,1,100,100
                """);

        Assert.Equal([expected], market.Rows(Capability).Distinct());
    }

    [Fact]
    public void A_segment_of_unknown_width_makes_the_range_unknown()
    {
        using var market = Market("A,generator,,false,", "0,900,,,500,,true", "0,900,,,500,,true").With("offers", """
            resource,interval_start,segment,mw
            R,2025-01-05 09:00:00,1,550
            R,2025-01-05 09:00:00,2,
            """);

        Assert.Equal([",,,"], market.Rows(Capability).Distinct());
    }
}
