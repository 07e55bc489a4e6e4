using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>A value as a filter formatted it, and the cell of a result that it came from, if any.</summary>
internal sealed record PrintedNumber(string Text, SourceCell? Source);

/// <summary>
/// Lists the numbers that the filters format. Each is printed after a marker that holds its position in the list, so
/// that <see cref="InlineReader"/> can tell which of them reached the text, and where.
/// </summary>
internal sealed class PrintedNumbers
{
    private readonly List<PrintedNumber> printed = [];

    public IReadOnlyList<PrintedNumber> All => printed;

    /// <summary>A value's formatted text. It is listed if it has a cell, or is a number but not a setting.</summary>
    public FluidValue Formatted(FluidValue value, string text)
    {
        var source = ValueSources.CellOf(value);
        if (source is null && (value is not NumberValue || ValueSources.IsSetting(value)))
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
