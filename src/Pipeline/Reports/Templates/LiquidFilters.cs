using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>The filters that turn values into words.</summary>
internal sealed class LiquidFilters(PrintedNumbers numbers)
{
    private const string Unknown = "unknown";
    private const string Beside = "beside";

    public void AddTo(FilterCollection filters)
    {
        foreach (var style in Enum.GetValues<ValueStyle>().Except([ValueStyle.Automatic, ValueStyle.Text]))
        {
            filters.AddFilter(style.ToString().ToLowerInvariant(), Formatted(style, ""));
        }

        filters.AddFilter("mw", Formatted(ValueStyle.Number, "\u00A0MW"));
        filters.AddFilter("signed_mw", Formatted(ValueStyle.Signed, "\u00A0MW"));
        filters.AddFilter("mwh", Formatted(ValueStyle.Number, "\u00A0MWh"));
        filters.AddFilter("rounded", Rounded(ValueStyle.Number));
        filters.AddFilter("rounded_money", Rounded(ValueStyle.Money));
        filters.AddFilter("plural", (input, words, context) => Text(Noun(input, words, context)));
        filters.AddFilter("count", (input, words, context) =>
            new(numbers.Formatted(
                input, $"{Count(input, "no", "an unknown number of", context)} {Noun(input, words, context)}")));
        filters.AddFilter("number_or_none", (input, _, context) =>
            new(numbers.Formatted(input, Count(input, "none", Unknown, context))));
        filters.AddFilter("upcase_first", (input, _, context) =>
            Text(input.ToStringValue(context) is [var first, .. var rest] ? $"{char.ToUpper(first)}{rest}" : ""));
        filters.AddFilter("separator", Separator);
        filters.AddFilter("list", List);
        filters.AddFilter("tied", Tied);
        filters.AddFilter("sum_decimals", RoundedSums.Decimals);
        filters.AddFilter("rounding_note", RoundedSums.Note);

        // Liquid takes nil for zero, and drops the fraction when it divides whole numbers.
        filters.AddFilter("divided_by", (input, divisor, context) => new(LiquidValues.Of(
            divisor.At(0).ToNumberValue(context) is not 0 and var by ? input.ToNumberValue(context) / by : null)));
        foreach (var name in "plus minus times divided_by modulo abs round ceil floor at_least at_most".Split(' '))
        {
            filters.TryGetValue(name, out var arithmetic);
            filters.AddFilter(name, async (input, arguments, context) =>
                input.IsNil() || arguments.Values?.Any(value => value.IsNil()) == true ? NilValue.Instance
                : name == "abs" ? ValueSources.Copy(input, await arithmetic(input, arguments, context))
                : await arithmetic(input, arguments, context));
        }
    }

    private FilterDelegate Formatted(ValueStyle style, string unit) => (input, arguments, context) =>
    {
        if (arguments.Names.FirstOrDefault(name => name != Beside) is { } unknown)
        {
            throw new InputException($"A filter for numbers takes decimals and '{Beside}', but no '{unknown}'.");
        }

        var format = new ValueFormat(
            style,
            arguments.Count > arguments.Names.Count() ? (int)arguments.At(0).ToNumberValue(context) : null,
            LiquidValues.ToCell(arguments[Beside], context) is { } other ? ValueFormat.ToNumber(other) : null);
        return new(numbers.Formatted(
            input, LiquidValues.ToCell(input, context) is { } cell ? format.Write(cell) + unit : Unknown));
    };

    private FilterDelegate Rounded(ValueStyle style) => (input, arguments, context) => arguments.Count > 0
        ? throw new InputException("The filters rounded and rounded_money choose their own digits, and take nothing.")
        : new(numbers.Formatted(
            input,
            LiquidValues.ToCell(input, context) is { } cell
                ? new ValueFormat(style).Rounded(ValueFormat.ToNumber(cell))
                : Unknown));

    private static string Count(FluidValue count, string zero, string unknown, TemplateContext context) =>
        LiquidValues.ToCell(count, context) switch
        {
            null => unknown,
            0m => zero,
            var cell => new ValueFormat(ValueStyle.Number).Write(cell),
        };

    /// <summary>The rows that have the first row's value in a column, so that a tie is not told as a winner.</summary>
    private static async ValueTask<FluidValue> Tied(FluidValue rows, FilterArguments column, TemplateContext context)
    {
        var name = column.Count > 0 ? column.At(0).ToStringValue(context)
            : throw new InputException("The filter tied needs a column, as in tied: 'failures'.");
        List<(FluidValue Row, object? Cell)> all = [];
        await foreach (var row in rows.EnumerateAsync(context))
        {
            all.Add((row, LiquidValues.ToCell(await row.GetValueAsync(name, context), context)));
        }

        return new RowsValue(
            ArrayValue.Create([.. all.Where(each => Equals(each.Cell, all[0].Cell)).Select(each => each.Row)]));
    }

    /// <summary>What follows an item of a <c>for</c> loop in a sentence. By default the last one ends it.</summary>
    private static async ValueTask<FluidValue> Separator(
        FluidValue loop, FilterArguments ending, TemplateContext context) =>
        LiquidValues.Of((await loop.GetValueAsync("rindex", context)).ToNumberValue(context) switch
        {
            1 => ending.Count > 0 ? ending.At(0).ToStringValue(context) : ".",
            2 => " and",
            _ => ",",
        });

    private static string Noun(FluidValue count, FilterArguments words, TemplateContext context) =>
        words.Count == 0 ? throw new InputException("The filters count and plural need a word, as in count: 'area'.")
        : LiquidValues.ToCell(count, context) is 1m ? words.At(0).ToStringValue(context)
        : words.Count > 1 ? words.At(1).ToStringValue(context)
        : $"{words.At(0).ToStringValue(context)}s";

    private static async ValueTask<FluidValue> List(
        FluidValue input, FilterArguments arguments, TemplateContext context)
    {
        var items = await input.EnumerateAsync(context)
            .Select(item => LiquidValues.ToCell(item, context) switch
            {
                null => Unknown,
                decimal number => ValueFormat.Name(number),
                var cell => ValueFormat.Default.Write(cell),
            })
            .ToListAsync();
        var most = arguments.Count > 0 ? Math.Max(1, (int)arguments.At(0).ToNumberValue(context)) : items.Count;

        // "And 1 other" would be no shorter than the name.
        if (items.Count > most + 1)
        {
            items = [.. items.Take(most), $"{items.Count - most} others"];
        }

        var separator = items.Any(item => item.Contains(", ")) ? "; " : ", ";
        return LiquidValues.Of(
            items.Count < 2 ? string.Concat(items) : $"{string.Join(separator, items[..^1])} and {items[^1]}");
    }

    private static ValueTask<FluidValue> Text(string text) => new(LiquidValues.Of(text));
}
