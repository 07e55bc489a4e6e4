using System.Runtime.CompilerServices;
using Fluid.Values;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>
/// Remembers where each Liquid value came from, so that a printed number can name its cell. A wrapper would be simpler,
/// but Fluid compares only its own types of value, and they are sealed. So each value read from a row is a fresh
/// object, and its source is kept in a side table for as long as that object lives.
/// </summary>
internal static class ValueSources
{
    private static readonly ConditionalWeakTable<FluidValue, Source> Sources = [];

    /// <param name="findCell">Runs a query, so it is called only if the value is printed.</param>
    public static FluidValue FromRow(FluidValue value, Func<SourceCell?> findCell) =>
        Attach(value, new Source(findCell, IsSetting: false));

    public static FluidValue FromSettings(FluidValue value) => Attach(value, new Source(() => null, IsSetting: true));

    /// <summary>Gives a value the source of another, as <c>abs</c> does.</summary>
    public static FluidValue Copy(FluidValue from, FluidValue to) => Of(from) is { } source ? Attach(to, source) : to;

    public static SourceCell? CellOf(FluidValue value) => Of(value)?.FindCell();

    public static bool IsSetting(FluidValue value) => Of(value)?.IsSetting == true;

    private static Source? Of(FluidValue value) => Sources.TryGetValue(value, out var source) ? source : null;

    private static FluidValue Attach(FluidValue value, Source source)
    {
        if (value.IsNil() || value is BooleanValue)
        {
            return value;
        }

        // Fluid shares one object for each small number, and two cells may hold the same number.
        var fresh = (FluidValue)MemberwiseClone(value);
        Sources.Add(fresh, source);
        return fresh;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern object MemberwiseClone(object value);

    private sealed record Source(Func<SourceCell?> FindCell, bool IsSetting);
}
