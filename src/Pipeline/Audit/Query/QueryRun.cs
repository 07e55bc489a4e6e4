using System.Text.RegularExpressions;
using DuckDB.NET.Data;
using RseReports.Metrics;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Query;

/// <summary>The target <c>Query</c>: a user's SELECT over any table.</summary>
internal static partial class QueryRun
{
    public static string ReadFile(string file) => File.Exists(file)
        ? TextEncoding.Decode(File.ReadAllBytes(file))
        : throw new InputException($"--sql names {file}, which is no file.");

    /// <summary>Gives what to print: the rows, or with a file, their count and its path.</summary>
    /// <param name="sql">A query, or the name of a table or of a result's file.</param>
    public static string Run(string sql, string? outFile, RunOptions options, IRunLog log)
    {
        if (outFile is not null)
        {
            QueryOutput.RefuseUnknownFormat(outFile);
            DataSource.RefuseWritingInside(options, outFile, "--out");
        }

        return LoadedMarket.Use(options, log, market =>
        {
            var session = market.OpenSession(ReportKind.Metrics);
            log.Info(market.ChoosePeriod(ReportKind.Metrics).Why ?? $"The period is {session.Settings.Period}.");
            if (market.IsSynthetic)
            {
                log.Warn("The data is synthetic. None of its numbers is real.");
            }

            try
            {
                var query = UserQuery.Check(
                    market.Database, TableName().IsMatch(sql) ? $"from {sql.Replace('-', '_')}" : sql);
                RefuseMissingData(query, session, options.Strict, log);

                // Without an order, the rows would come as DuckDB's threads happened to finish.
                session.Keep(QueryOutput.Table, $"from ({query.Sql}\n){(query.IsSorted ? "" : " order by all")}");
                var output = new QueryOutput(market.Database, market.IsSynthetic);
                return outFile is null ? output.Print() : output.Write(outFile);
            }
            catch (Exception fault) when (fault is NotSupportedException
                || (fault is DuckDBException failed && !WarehouseFaults.IsOfMachine(failed)))
            {
                throw new InputException(
                    $"The query failed. {fault.Message}\nWith no --sql, Query lists the tables.", fault);
            }
        });
    }

    /// <summary>A table that the data does not support is empty, which would read as a count of zero.</summary>
    private static void RefuseMissingData(UserQuery query, MetricSession session, bool isStrict, IRunLog log)
    {
        foreach (var table in query.Tables.Where(table => session.Catalog.Maker(table) is not null))
        {
            if (session.Needs.Unmet(table) is [_, ..] missing)
            {
                throw new InputException(
                    $"{session.Settings.Period} has no table {table}. It needs {string.Join(" and ", missing)}.");
            }
        }

        MissingData.Report(MissingData.Gaps(session), isStrict, log);
    }

    [GeneratedRegex(@"\A[A-Za-z][\w-]*\z")]
    private static partial Regex TableName();
}
