using System.Text;
using RseReports.Pipeline.Engine;

namespace RseReports.Tests.Support;

internal static class ResultLines
{
    /// <summary>The rows as results spell them, without the header.</summary>
    public static string[] Lines(this ResultTable table) =>
        Encoding.UTF8.GetString(ResultCsv.Write(table)).Split('\n')[1..^1];
}
