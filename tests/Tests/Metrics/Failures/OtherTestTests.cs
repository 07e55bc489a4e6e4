using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Failures;

public class OtherTestTests
{
    [Fact]
    public void Passes_during_alerts_add_up_over_areas()
    {
        using var market = new TestMarket("2025-03")
            .With("emergencies", """
                area,start,end
                A,2025-03-05 08:05,2025-03-05 08:30
                B,2025-03-05 08:00,2025-03-05 08:30
                B,2025-03-09 08:00,
                """)
            .With("rse_tests", """
                area,interval_start,test,direction,failed
                A,2025-03-05 08:00,capacity,up,false
                A,2025-03-05 08:00,flexibility,up,true
                A,2025-03-05 08:15,capacity,up,false
                A,2025-03-05 08:30,capacity,up,false
                B,2025-03-05 08:00,capacity,up,false
                B,2025-03-05 08:15,capacity,up,false
                B,2025-03-05 08:15,capacity,down,true
                """);

        Assert.Equal(["all,3,4,3,1,2"], market.Rows("from emergency_summary where area = 'all'"));
    }

    [Fact]
    public void The_balancing_test_adds_up_over_areas_other_than_the_ISO()
    {
        using var market = new TestMarket("2025-03");
        market.Database.Execute("""
            insert into rse_inputs (area, interval_start, load_mw, base_generation_mw, base_import_mw, base_export_mw)
            select area, timestamp '2025-03-05 08:00' + to_minutes(60 * hours + minutes), load_mw, 3500, 0, 0
            from (values ('A', 0, 3580), ('A', 1, 3480), ('B', 0, 3400), ('B', 1, 3580), ('CISO', 0, 9000))
              as given (area, hours, load_mw), range(0, 60, 15) as each_step (minutes)
            """);

        Assert.Equal(["all,4,3,75,2,1,2"], market.Rows("from balancing_summary where area = 'all'"));
    }
}
