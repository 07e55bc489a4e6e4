using Fluid;
using Fluid.Values;
using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>
/// A query's rows. Unlike Liquid's own array, it refuses <c>rows.column</c>, which would quietly be nil.
/// </summary>
internal sealed class RowsValue(FluidValue rows) : WrappedValue(rows)
{
    public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
        name is "first" or "last" or "size"
            ? base.GetValueAsync(name, context)
            : throw new InputException(
                $"Rows have a first, a last and a size, but no '{name}'. For a column, write .first.{name}.");
}
