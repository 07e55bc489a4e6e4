using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Specs;

/// <summary>
/// A column of a figure's query. A cell of the wrong type is an error at the line that names the column.
/// </summary>
internal sealed record Column(int Index, Spec Source)
{
    public string Name(object?[] row) => ValueFormat.Name(row[Index]);

    public bool IsTrue(object?[] row) =>
        Read<bool?>(row, cell =>
            cell as bool? ?? throw new InputException($"'{ValueFormat.Name(cell)}' is not true or false.")) ?? false;

    public double? Number(object?[] row) => Read<double?>(row, cell => (double)ValueFormat.ToNumber(cell));

    /// <summary>Converts the row's cell; a NULL gives the default.</summary>
    public T? Read<T>(object?[] row, Func<object, T> convert)
    {
        try
        {
            return row[Index] is { } cell ? convert(cell) : default;
        }
        catch (InputException error)
        {
            throw Source.Fault($"In the column '{Source.Text}', {error.Message}");
        }
    }
}
