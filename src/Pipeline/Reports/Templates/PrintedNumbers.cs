using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>A value as a filter spelt it, and the cell of a result that it came from, if any.</summary>
internal sealed record PrintedNumber(string Text, ResultAddress? Source);

/// <summary>
/// Follows values from their rows, through the filters, into the text. Liquid compares only its own types of value, so
/// a value's origin is kept beside it, by its identity, and not in a wrapper.
/// </summary>
internal sealed class PrintedNumbers
{
    private static readonly ConditionalWeakTable<FluidValue, Func<ResultAddress?>> Origins = [];
    private static readonly Func<ResultAddress?> NoData = () => null;

    private readonly List<PrintedNumber> printed = [];

    /// <summary>Each marker in the text is a position in this list.</summary>
    public IReadOnlyList<PrintedNumber> All => printed;

    /// <param name="locate">Finds the value's cell. It is called only if the value is printed.</param>
    public static FluidValue FromRow(FluidValue value, Func<ResultAddress?> locate)
    {
        if (value.IsNil() || value is BooleanValue)
        {
            return value;
        }

        // Liquid shares its instances of small numbers.
        var own = (FluidValue)MemberwiseClone(value);
        Origins.Add(own, locate);
        return own;
    }

    /// <summary>A value that the user chose, and so no number from the data.</summary>
    public static FluidValue FromSettings(FluidValue value) => FromRow(value, NoData);

    /// <summary>Lets a value stand for the cell of another, as a size does for a signed number.</summary>
    public static FluidValue Like(FluidValue original, FluidValue value) =>
        Origins.TryGetValue(original, out var locate) ? FromRow(value, locate) : value;

    /// <summary>The text of a value. Printing it records a number from the data, or a result's date.</summary>
    public FluidValue Spelt(FluidValue value, string text)
    {
        var source = Origins.TryGetValue(value, out var locate) ? locate() : null;
        if (source is null && (value is not NumberValue || locate == NoData))
        {
            return StringValue.Create(text);
        }

        printed.Add(new PrintedNumber(text, source));
        return new MarkedText([(InertText.NumberMarker(printed.Count - 1), text)]);
    }

    /// <summary>Rendered text as a value, which prints each of its markers again in the same place.</summary>
    public static FluidValue Captured(string rendered) =>
        InertText.NumberMarkers().Split(rendered) is [var first, _, ..] pieces
            ? new MarkedText(
            [
                ("", InertText.Decode(first)),
                .. pieces[1..].Chunk(2)
                    .Select(piece => (InertText.NumberMarker(int.Parse(piece[0])), InertText.Decode(piece[1]))),
            ])
            : StringValue.Create(InertText.Decode(rendered));

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern object MemberwiseClone(object value);

    private sealed class MarkedText(List<(string Marker, string Text)> pieces)
        : WrappedValue(StringValue.Create(string.Concat(pieces.Select(piece => piece.Text))))
    {
        public override async ValueTask WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context)
        {
            foreach (var (marker, text) in pieces)
            {
                output.Write(marker);
                await StringValue.Create(text).WriteToAsync(output, encoder, context);
            }
        }
    }
}
