using System.IO.Compression;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Benchmarks.Scale;

/// <summary>Synthetic flows by tie in the layout of OASIS, a file a day for each market, plain and zipped.</summary>
internal static class MappedFiles
{
    private const int Areas = 22, TiesOfArea = 24;

    private const string Types = """
        {INTERVAL_START_GMT: 'timestamp', INTERVAL_END_GMT: 'timestamp', MARKET_TYPE: 'varchar', BAA_GRP_ID: 'varchar',
         TIE_NAME: 'varchar', DIRECTION: 'varchar', FROM_BAA: 'varchar', TO_BAA: 'varchar', DATA_ITEM: 'varchar',
         VALUE: 'double'}
        """;

    public static bool Measure(int days)
    {
        using var scratch = new ScratchFolder();
        var rows = Write(scratch, days);
        var board = new Scoreboard($"{rows:N0} synthetic rows of ENE_EIM_TRANSFER_TIE in {2 * days} files");
        var startUp = MeasuredRun.Overhead(scratch.Root);
        MeasuredRun Ingest(string folder)
        {
            File.Delete(scratch["warehouse.duckdb"]);
            return MeasuredRun.Of(scratch.Root, "--target=Ingest", $"--data={folder}", "--warehouse=warehouse.duckdb")
                .Less(startUp);
        }

        // Interleaved, so that other load on the host slows all three alike.
        var turns = Enumerable.Range(0, MeasuredRun.Repeats)
            .Select(_ => (Baseline: BareLoad(scratch), Plain: Ingest("plain"), Zipped: Ingest("zipped"))).ToList();
        var baseline = MeasuredRun.Median(turns.Select(turn => turn.Baseline));
        var plain = MeasuredRun.Median(turns.Select(turn => turn.Plain.Seconds));
        var zipped = MeasuredRun.Median(turns.Select(turn => turn.Zipped.Seconds));
        board.Add("Baseline: DuckDB's `read_csv` of the plain files into a table", baseline, "s");
        board.Add("First ingest of the plain files", plain, "s");
        board.Add("Plain, over the baseline", plain / baseline, "times", atMost: 2.5);
        board.Add("First ingest of the zipped files", zipped, "s");
        board.Add("Zipped, over the same baseline", zipped / baseline, "times", atMost: 2.5);
        var peak = turns.Max(turn => Math.Max(turn.Plain.PeakGibibytes, turn.Zipped.PeakGibibytes));
        board.Add("Peak memory", peak, "GiB", atMost: 2);
        return board.AllMet;
    }

    private static double BareLoad(ScratchFolder scratch)
    {
        File.Delete(scratch["baseline.duckdb"]);
        return MeasuredRun.Time(() =>
        {
            using var database = Database.OpenFile(scratch["baseline.duckdb"], scratch["spill"]);
            database.Execute($"""
                create table ties as from read_csv(
                  {SqlText.Literal(scratch["plain/*.csv"])}, header = true, auto_detect = false, columns = {Types})
                """);
        });
    }

    private static long Write(ScratchFolder scratch, int days)
    {
        Directory.CreateDirectory(scratch["plain"]);
        Directory.CreateDirectory(scratch["zipped"]);
        using var database = Database.InMemory();
        var rows = 0L;
        foreach (var day in Enumerable.Range(0, days).Select(new DateOnly(2025, 4, 1).AddDays))
        {
            foreach (var (market, minutes) in new[] { ("RTD", 5), ("RTPD", 15) })
            {
                var name = $"{day:yyyyMMdd}_{day:yyyyMMdd}_ENE_EIM_TRANSFER_TIE_{market}_20250701_10_00_00_v4";
                var path = scratch[$"plain/{name}.csv"];
                database.Execute($"copy ({Flows(day, market, minutes)}) to {SqlText.Literal(path)}");
                using var zip = ZipFile.Open(scratch[$"zipped/{name}.zip"], ZipArchiveMode.Create);
                zip.CreateEntryFromFile(path, $"{name}.csv");
                rows += Areas * TiesOfArea * 2 * (24 * 60 / minutes);
            }
        }

        return rows;
    }

    // The areas form a ring. Both ends report each flow, with a row for each direction, and in no useful order.
    private static string Flows(DateOnly day, string market, int minutes) => $"""
        with codes as (
          select [{string.Join(", ", WeimArea.All.Take(Areas).Select(area => SqlText.Literal(area.Code)))}] as code),
        flows as (
          select timestamp '{PacificTime.StartOf(day):s}' + to_minutes({minutes} * step) as start, area, tie,
            (area + 1 + tie % 4) % {Areas} as other, (hash(start, area, tie) % 20001)::integer / 100 - 100 as mw
          from range({24 * 60 / minutes}) as steps (step), range({Areas}) as areas (area),
            range({TiesOfArea / 2}) as ties (tie))
        select strftime(start, '%Y-%m-%dT%H:%M:%S-00:00') as INTERVAL_START_GMT,
          strftime(start + interval {minutes} minute, '%Y-%m-%dT%H:%M:%S-00:00') as INTERVAL_END_GMT,
          '{market}' as MARKET_TYPE, code[1 + if(side = 1, area, other)] as BAA_GRP_ID,
          concat_ws('_', code[1 + area], code[1 + other], 'TIE', tie) as TIE_NAME, if(way = 1, 'I', 'E') as DIRECTION,
          BAA_GRP_ID as FROM_BAA, code[1 + if(side = 1, other, area)] as TO_BAA, 'ENE_EIM_TRANSFER_TIE' as DATA_ITEM,
          greatest(side * way * mw, 0)::decimal(9, 2) as VALUE
        from flows, codes, (values (1), (-1)) as sides (side), (values (1), (-1)) as ways (way)
        order by hash(start, area, tie, side, way)
        """;
}
