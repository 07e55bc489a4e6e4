using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Benchmarks.Scale;

/// <summary>The synthetic market at full size, as CSV in <c>data</c> under a scratch folder.</summary>
internal sealed class SyntheticFiles : IDisposable
{
    public SyntheticFiles() =>
        MeasuredRun.Of(Scratch.Root, "--target=SampleData", "--data=data", "--areas=23", "--months=15");

    public ScratchFolder Scratch { get; } = new();

    public double Gigabytes => Directory.GetFiles(Scratch["data"]).Sum(file => new FileInfo(file).Length) / 1e9;

    public string[] Of(TableDeclaration table) => Directory.GetFiles(Scratch["data"], $"synthetic-{table.Name}*.csv");

    /// <summary>DuckDB at its fastest: stated types, plain doubles and timestamps, and no checks.</summary>
    public static string Read(TableDeclaration table, params string[] files)
    {
        var types = File.ReadLines(files[0]).First().Split(',').Select(name => table.Column(name)!)
            .Select(column => $"'{column.Name}': '{(column.Kind == ColumnKind.Number ? "double" : column.SqlType)}'");
        return $"read_csv([{string.Join(", ", files.Select(SqlText.Literal))}], "
            + $"header = true, auto_detect = false, columns = {{{string.Join(", ", types)}}})";
    }

    public void Dispose() => Scratch.Dispose();
}
