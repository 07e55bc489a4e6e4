using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Turns the cells of a <see cref="ResultTable"/> into Liquid values and back.</summary>
internal static class LiquidValues
{
    // Dividing by this drops a decimal's trailing zeros.
    private const decimal One = 1.0000000000000000000000000000m;

    public static FluidValue Of(object? cell) => cell switch
    {
        null => NilValue.Instance,
        bool flag => BooleanValue.Create(flag),
        decimal number => NumberValue.Create(number / One),
        DateOnly day => PlainDateTimeValue.Create(day),
        DateTime instant => PlainDateTimeValue.Create(DateTime.SpecifyKind(instant, DateTimeKind.Unspecified)),
        _ => StringValue.Create((string)cell),
    };

    public static object? ToCell(FluidValue value, TemplateContext context) => value switch
    {
        BooleanValue => value.ToBooleanValue(context),
        NumberValue => value.ToNumberValue(context),
        { Type: FluidValues.String } => value.ToStringValue(context),
        PlainDateTimeValue => value.ToObjectValue(context),
        _ when value.IsNil() => null,
        _ => throw new InputException("A row or a list stands where one value is needed."),
    };

    /// <param name="locate">Finds the cell of a result that a row's value in a column came from.</param>
    public static FluidValue Rows(ResultTable table, Func<object?[], string, SourceCell?>? locate = null) =>
        new RowsValue(ArrayValue.Create([.. table.Rows.Select(row => Lookup(name => ValueSources.FromRow(
            Member("column", table.Columns, row, name), () => locate?.Invoke(row, name))))]));

    /// <param name="kind">What a name is called in an error.</param>
    public static FluidValue Settings(string kind, IReadOnlyList<string> names, IReadOnlyList<object?> cells) =>
        Lookup(name => ValueSources.FromSettings(Member(kind, names, cells, name)));

    public static FluidValue Member(
        string kind, IReadOnlyList<string> names, IReadOnlyList<object?> cells, string name) =>
        names.Index().FirstOrDefault(known => known.Item == name) is (var index, not null)
            ? Of(cells[index])
            : throw new InputException($"There is no {kind} '{name}'.{Spelling.Suggest(name, names)}");

    /// <summary>An object whose members are worked out when they are asked for.</summary>
    public static FluidValue Lookup(Func<string, FluidValue> member) => new LookupValue(member);

    private sealed class LookupValue(Func<string, FluidValue> member) : ObjectValueBase(member)
    {
        public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) => new(member(name));

        public override ValueTask<FluidValue> GetIndexAsync(FluidValue index, TemplateContext context) =>
            new(member(index.ToStringValue(context)));

        public override string ToStringValue(TemplateContext context) =>
            throw new InputException("A whole row cannot be printed. Name one of its columns.");

        public override ValueTask WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context) =>
            Of(ToStringValue(context)).WriteToAsync(output, encoder, context);
    }
}
