using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit.Query;

namespace RseReports.Build.Tasks;

[TaskName("Query")]
[TaskDescription("Runs --sql over any input, result or working table, and prints the rows or writes them to --out")]
public sealed class QueryTask : RseTask
{
    internal override string Example => "--sql=intervals --period=2025-03 --out=intervals.xlsx";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Sql,
        Option.Out.Meaning("A .csv, .xlsx or .parquet file (default: print the rows)") with { Value = "FILE" },
        Option.Data, Option.Warehouse, .. Option.OfMetrics,
    ];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        if (!line.IsGiven(Option.Sql) && !line.IsGiven(Option.Out))
        {
            log.Info(TableList.Text());
            return Invocation.Succeeded;
        }

        var sql = line.Required(Option.Sql).Trim();
        var text = sql.EndsWith(".sql", StringComparison.OrdinalIgnoreCase)
            ? QueryRun.ReadFile(line.RequiredPath(Option.Sql))
            : sql;
        log.Info(QueryRun.Run(text, line.FullPath(Option.Out), line.RunOptions(), log));
        return Invocation.Succeeded;
    }
}
