using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>A changed value, or (with no column) a row that only one side has.</summary>
/// <param name="Key">The row's keys, as <c>area=NWMT; month=2025-01</c>.</param>
/// <param name="Old">Null if that side has no such row or column; empty if its value is undefined.</param>
/// <param name="Weight">How large the change is within its result, in no unit. With 0 it is not ranked.</param>
internal sealed record ValueChange(
    string Result, string Change, string Key, string? Column, string? Old, string? New, decimal? Difference,
    double Weight)
{
    public const string Added = "added";
    public const string Removed = "removed";
    public const string Changed = "changed";

    /// <summary>A change to a printed cell. It is not ranked, since the rest of its column is not at hand.</summary>
    public static ValueChange Of(ListedNumber number, string now) => new(
        number.Result, Changed, number.Key, number.Column, number.Value, now,
        ResultFile.Number(now) - ResultFile.Number(number.Value), Weight: 0);

    public static string Shown(string? value) => value switch { null => "(no column)", "" => "(empty)", _ => value };

    /// <summary>The weightiest changes, with as few as possible beyond three from any one result.</summary>
    public static List<ValueChange> Largest(IEnumerable<ValueChange> changes, int count)
    {
        const int fromEachResult = 3;
        return
        [
            .. changes.Where(change => change.Weight > 0)
                .GroupBy(change => change.Result)
                .SelectMany(result => result.OrderByDescending(change => change.Weight).Take(count).Index())
                .OrderBy(ranked => ranked.Index / fromEachResult)
                .ThenByDescending(ranked => ranked.Item.Weight)
                .Take(count)
                .Select(ranked => ranked.Item)
                .OrderByDescending(change => change.Weight),
        ];
    }

    public string Describe() => Column is null
        ? $"{Result} [{Key}]: row {Change}"
        : $"{Result} [{Key}] {Column}: {Shown(Old)} -> {Shown(New)}{Difference: (+0.####); (-0.####)}";
}
