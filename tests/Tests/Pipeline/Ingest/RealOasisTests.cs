using RseReports.Pipeline.Ingest;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class RealOasisTests : IDisposable
{
    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [ReferenceFact]
    public void Overlapping_downloads_give_the_independently_computed_differences()
    {
        Ingestor.Run(data.Warehouse, new IngestRequest(ReferenceData.At("oasis/input")), data.Log);
        var expected = File.ReadLines(ReferenceData.At("oasis/expected/market-deltas.csv"))
            .Select(line => line.Split(','))
            .Where(cells => cells[3] == "HASP-FMM").Select(cells => $"{cells[4]},{cells[5]}");

        Assert.Equal(expected, new[] { "solar_mw", "wind_mw" }.SelectMany(column => data.Rows($"""
            select count(*), avg(fmm.{column} - hasp.{column})
            from forecasts as fmm join forecasts as hasp using (area, interval_start)
            where fmm.source = 'FMM' and hasp.source = 'HASP' and interval_start < timestamp '2024-04-01 07:00'
            """)));
        Assert.Equal(["23"], data.Rows("select count(distinct area) from forecasts where load_mw is not null"));
    }

    [ReferenceFact]
    [Trait("Suite", "Full")]
    public void Files_of_other_kinds_are_read_or_passed_over_with_their_true_reason()
    {
        Ingestor.Run(data.Warehouse, new IngestRequest(ReferenceData.At("oasis/other")), data.Log);
        string[] reasons = ["ENE_LOSS", "ENE_LOSS", "PUB_BID", "ENE_SLRS",
            "128 rows: a day-ahead forecast", "error 1000", "a part of an area"];

        Assert.Equal(reasons, data.Rows("select path, note from source_files"), (reason, row) => row.Contains(reason));
        Assert.Equal(["CISO,FMM,2014-05-08T19:15:00Z,26723,,", "CISO,RTD,2014-05-08T18:55:00Z,26755,,"],
            data.Rows("from forecasts"));
    }
}
