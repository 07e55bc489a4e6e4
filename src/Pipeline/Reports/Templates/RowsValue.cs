using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;
using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>
/// A query's rows. Unlike Liquid's own array, it refuses <c>rows.column</c>, which would quietly be nil.
/// </summary>
internal sealed class RowsValue(FluidValue rows) : FluidValue
{
    public override FluidValues Type => rows.Type;

    public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
        name is "first" or "last" or "size"
            ? rows.GetValueAsync(name, context)
            : throw new InputException(
                $"Rows have a first, a last and a size, but no '{name}'. For a column, write .first.{name}.");

    public override ValueTask<FluidValue> GetIndexAsync(FluidValue index, TemplateContext context) =>
        rows.GetIndexAsync(index, context);

    public override IAsyncEnumerable<FluidValue> EnumerateAsync(TemplateContext context) =>
        rows.EnumerateAsync(context);

    public override ValueTask WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context) =>
        rows.WriteToAsync(output, encoder, context);

    public override bool Equals(FluidValue? other) => rows.Equals(other);

    public override bool ToBooleanValue(TemplateContext context) => rows.ToBooleanValue(context);

    public override decimal ToNumberValue(TemplateContext context) => rows.ToNumberValue(context);

    public override string ToStringValue(TemplateContext context) => rows.ToStringValue(context);

    public override object ToObjectValue(TemplateContext context) => rows.ToObjectValue(context);
}
