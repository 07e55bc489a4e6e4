using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>
/// Filters for a total that is printed with its parts. Each takes the total, then the decimals and the parts. No part
/// is ever adjusted to fit, because each must stay the rounded value of its result.
/// </summary>
internal static class RoundedSums
{
    /// <summary>One more decimal, if that is what makes the printed parts add up to the printed total.</summary>
    public static ValueTask<FluidValue> Decimals(FluidValue total, FilterArguments arguments, TemplateContext context)
    {
        var (decimals, addsUp) = Read(total, arguments, context);
        return new(LiquidValues.Of((decimal)(!addsUp(decimals) && addsUp(decimals + 1) ? decimals + 1 : decimals)));
    }

    /// <summary>Words for after the last number, if the printed parts do not add up to the printed total.</summary>
    public static ValueTask<FluidValue> Note(FluidValue total, FilterArguments arguments, TemplateContext context)
    {
        var (decimals, addsUp) = Read(total, arguments, context);
        return new(LiquidValues.Of(addsUp(decimals) ? "" : " (the rounded parts do not add up exactly)"));
    }

    private static (int Decimals, Func<int, bool> AddsUp) Read(
        FluidValue total, FilterArguments arguments, TemplateContext context)
    {
        if (arguments.Count < 2)
        {
            throw new InputException(
                "The filters sum_decimals and rounding_note need decimals and parts, as in sum_decimals: 1, a, b.");
        }

        // With an unknown term there is no sum for a reader to check.
        var cells = arguments.Values.Skip(1).Prepend(total).Select(each => LiquidValues.ToCell(each, context)).ToList();
        bool AddsUp(int decimals) => cells.Contains(null)
            || Rounded(cells[0], decimals) == cells.Skip(1).Sum(part => Rounded(part, decimals));
        return ((int)arguments.At(0).ToNumberValue(context), AddsUp);
    }

    private static decimal Rounded(object? cell, int decimals) =>
        ValueFormat.Round(ValueFormat.ToNumber(cell!), decimals);
}
