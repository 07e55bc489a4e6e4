using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>Changed values as a table.</summary>
internal static class ChangesCsv
{
    private static readonly string[] Columns = ["result", "change", "key", "column", "old", "new", "difference"];

    public static string Header { get; } = string.Join(',', Columns);

    public static void Write(IEnumerable<ValueChange> changes, string file) =>
        AtomicFile.Replace(file, ResultCsv.Write(new ResultTable(Columns, [.. changes.Select(Cells)])), Header);

    public static object?[] Cells(ValueChange value) =>
        [value.Result, value.Change, value.Key, value.Column, Typed(value.Old), Typed(value.New), value.Difference];

    private static object? Typed(string? text) => ResultFile.Number(text) ?? (object?)text;
}
