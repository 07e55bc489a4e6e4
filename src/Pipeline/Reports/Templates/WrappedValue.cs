using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Acts as another value, so that a subclass can change one thing about it.</summary>
internal abstract class WrappedValue(FluidValue inner) : FluidValue
{
    public override FluidValues Type => inner.Type;

    public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
        inner.GetValueAsync(name, context);

    public override ValueTask<FluidValue> GetIndexAsync(FluidValue index, TemplateContext context) =>
        inner.GetIndexAsync(index, context);

    public override IAsyncEnumerable<FluidValue> EnumerateAsync(TemplateContext context) =>
        inner.EnumerateAsync(context);

    public override ValueTask<bool> ContainsAsync(FluidValue value, TemplateContext context) =>
        inner.ContainsAsync(value, context);

    public override ValueTask WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context) =>
        inner.WriteToAsync(output, encoder, context);

    public override bool Equals(FluidValue? other) => inner.Equals(other);

    public override bool ToBooleanValue(TemplateContext context) => inner.ToBooleanValue(context);

    public override decimal ToNumberValue(TemplateContext context) => inner.ToNumberValue(context);

    public override string ToStringValue(TemplateContext context) => inner.ToStringValue(context);

    public override object ToObjectValue(TemplateContext context) => inner.ToObjectValue(context);
}
