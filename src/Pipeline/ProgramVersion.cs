using System.Reflection;
using RseReports.Metrics.Catalog;

namespace RseReports.Pipeline;

internal static class ProgramVersion
{
    public static string Number { get; } = typeof(ProgramVersion).Assembly.GetName().Version!.ToString(3);

    /// <summary>Changes with any edit to the C# or the package versions, released or not.</summary>
    public static string SourceHash { get; } = Hashes.Of(string.Join(' ',
        new[] { typeof(Metric).Assembly, typeof(ProgramVersion).Assembly }
            .SelectMany(assembly => assembly.GetCustomAttributes<AssemblyMetadataAttribute>())
            .Where(stamp => stamp.Key == "SourceHashes")
            .SelectMany(stamp => stamp.Value!.Split(' '))
            .Append(Number)
            .Order(StringComparer.Ordinal)));
}
