using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Benchmarks.Scale;

/// <summary>One area's year in eight files a day, against the same rows in eight files.</summary>
internal static class DailyFiles
{
    public const string LastDay = "2025-03-31";

    private static readonly (string Table, string Rows)[] Kinds =
    [
        ("rse_tests", "test = 'capacity'"), ("rse_tests", "test = 'flexibility'"), ("rse_inputs", "true"),
        ("forecasts", "source = 'RTD'"), ("forecasts", "source <> 'RTD'"),
        ("markets", "market = 'RTD'"), ("markets", "market <> 'RTD'"), ("intertie_schedules", "true"),
    ];

    private static readonly string[] Measures =
        ["First ingest", "Ingest with nothing changed", "Inspect, loaded", "Adding a day", "Inspect, not loaded"];

    public static bool Measure()
    {
        using var scratch = new ScratchFolder();
        WriteSample(scratch);
        var board = new Scoreboard("One synthetic area's year in 2,912 daily files, against the same rows in 8");
        var startUp = MeasuredRun.Overhead(scratch.Root);
        foreach (var layout in (string[])["own", "mapped"])
        {
            Write(scratch, layout);

            // Interleaved, so that other load on the host slows both alike.
            var turns = Enumerable.Range(0, MeasuredRun.Repeats)
                .Select(_ => (Few: Turn(scratch, layout, "few"), Daily: Turn(scratch, layout, "daily"))).ToList();
            foreach (var (index, measure) in Measures.Index())
            {
                var few = MeasuredRun.Median(turns.Select(turn => turn.Few[index].Seconds - startUp));
                var daily = MeasuredRun.Median(turns.Select(turn => turn.Daily[index].Seconds - startUp));
                board.Add($"{measure}, {layout} layout ({daily:0.0} s over {few:0.0} s)", daily / few, "times", 3);
            }

            var peak = turns.SelectMany(turn => turn.Daily).Max(run => run.PeakGibibytes);
            board.Add($"Peak memory, {layout} layout", peak, "GiB", atMost: 2);
        }

        return board.AllMet;
    }

    /// <summary>One run for each of the <see cref="Measures"/>.</summary>
    private static List<MeasuredRun> Turn(ScratchFolder scratch, string layout, string cut)
    {
        MeasuredRun Run(string target) =>
            MeasuredRun.Of(scratch.Root, $"--target={target}", $"--data={layout}/{cut}", "--warehouse=w.duckdb");
        var added = Directory.GetFiles(scratch[$"{layout}/new"])
            .ToDictionary(file => file, file => scratch[$"{layout}/{cut}/{Path.GetFileName(file)}"]);

        File.Delete(scratch["w.duckdb"]);
        List<MeasuredRun> runs = [Run("Ingest"), Run("Ingest"), Run("Inspect")];
        added.ToList().ForEach(file => File.Copy(file.Key, file.Value));
        runs.Add(Run("Ingest"));
        added.Values.Append(scratch["w.duckdb"]).ToList().ForEach(File.Delete);
        return [.. runs, Run("Inspect")];
    }

    public static void WriteSample(ScratchFolder scratch) =>
        MeasuredRun.Of(scratch.Root, "--target=SampleData", "--data=sample", "--areas=1", "--months=12");

    // A desk's export has names of its own, no area, and local times with the month first.
    public static void Write(ScratchFolder scratch, string layout)
    {
        using var database = Database.InMemory();
        const string Local = $"timezone('{PacificTime.ZoneName}', interval_start::timestamptz)";
        void Save(string cut, string name, IEnumerable<string> lines) => File.WriteAllLines(
            Path.Combine(Directory.CreateDirectory(scratch[$"{layout}/{cut}"]).FullName, name), lines);

        foreach (var (kind, (table, rows)) in Kinds.Index())
        {
            var files = scratch[$"sample/synthetic-{table}-*.csv"];
            var names = File.ReadLines(files.Replace("*", "2025-03")).First().Split(',')[(layout == "own" ? 0 : 1)..];
            var header = string.Join(',', names.Select(name => layout == "own" ? name : $"EMS {name}"));
            var cells = names.Select(name => name == "interval_start" && layout != "own"
                ? $"strftime({Local}, '%m/%d/%Y %H:%M')"
                : $"coalesce({name}, '')");
            var days = database.Query($"""
                select strftime({Local}, '%Y-%m-%d') as day, concat_ws(',', {string.Join(", ", cells)}) as line
                from read_csv({SqlText.Literal(files)}, all_varchar = true)
                where {rows} and day >= '2024-04-01' order by interval_start, line
                """, row => (Day: row.GetString(0), Line: row.GetString(1))).ToLookup(row => row.Day, row => row.Line);
            foreach (var day in days)
            {
                Save(day.Key == LastDay ? "new" : "daily", $"export{kind}-{day.Key}.csv", day.Prepend(header));
            }

            var year = days.Where(day => day.Key != LastDay).SelectMany(day => day);
            Save("few", $"export{kind}-year.csv", year.Prepend(header));
            foreach (var cut in layout == "own" ? [] : (string[])["few", "daily"])
            {
                Save(cut, $"export{kind}.yaml",
                [
                    $"table: {table}", $"files: export{kind}-*.csv", $"time_zone: {PacificTime.ZoneName}",
                    "dates: month-first", "constants: { area: SOMA }", "columns:",
                    .. names.Select(name => $"  {name}: EMS {name}"),
                ]);
            }
        }
    }
}
