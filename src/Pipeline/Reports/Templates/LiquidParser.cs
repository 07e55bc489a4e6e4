using System.Text.RegularExpressions;
using Fluid;
using Fluid.Ast;
using Fluid.Values;
using Parlot.Fluent;
using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Liquid with the report's tags. What they do is up to the <see cref="TemplateRun"/>.</summary>
internal sealed partial class LiquidParser : FluidParser
{
    private const string OpenTag = @"\{%(?!-?\s*(?:ref|raw|endraw|echo|cycle)\b)(?:[^%]|%(?!\}))*";

    public LiquidParser(TemplateRun run)
        : base(new FluidParserOptions { AllowParentheses = true })
    {
        RegisteredTags.Remove("render");
        RegisterCall("figure", run.Figures.Place);
        RegisterCall("ref", run.Figures.Refer);
        RegisterCall("include", run.Include);
        RegisterCall("include_last", run.IncludeLast);
        RegisterEmptyTag("leave_out_missing", (_, _, _) =>
        {
            run.Missing.AreLeftOut = true;
            return Statement.Normal();
        });

        RegisterParserTag("defaults", ArgumentsList, async (parsed, _, _, context) =>
        {
            run.SetDefaults(await Evaluate("defaults", parsed, context));
            return Completion.Normal;
        });

        RegisterExpressionTag("results", async (names, _, _, context) =>
        {
            run.Publish((await names.EvaluateAsync(context)).ToStringValue(context));
            return Completion.Normal;
        });
        RegisterExpressionBlock("section", async (name, body, output, encoder, context) =>
            run.Omits((await name.EvaluateAsync(context)).ToStringValue(context))
                ? Completion.Normal
                : await body.RenderStatementsAsync(output, encoder, context));
        RegisterGuard("needs", "topic", run.Guard);
        RegisterGuard("lacking", "needs", (topic, needs) => run.Missing.LeaveOut(topic, [needs ?? ""]) ? "" : null);

        RegisterIdentifierBlock("query", (name, body, _, _, context) =>
        {
            var sql = string.Concat(body.Select(statement => (statement as TextSpanStatement)?.Text.ToString()
                ?? throw new InputException(
                    $"The query '{name}' holds Liquid. Write $name to use a variable in SQL.")));
            context.SetValue(name, run.Queries.Run(sql, $"query '{name}'").Rows);
            return Statement.Normal();
        });
    }

    private Parser<IReadOnlyList<FilterArgument>> OptionalArguments =>
        Comma.SkipAnd(ArgumentsList).Else(Array.Empty<FilterArgument>());

    /// <summary>Parses Markdown with Liquid, in which a line of tags alone leaves no blank line.</summary>
    public IFluidTemplate ParseMarkdown(string text) => this.Parse(TagLine().Replace(text, "${tags}\n${end}"));

    private static async Task<OrderedDictionary<string, FluidValue>> Evaluate(
        string tag, IReadOnlyList<FilterArgument> written, TemplateContext context)
    {
        var arguments = new OrderedDictionary<string, FluidValue>();
        foreach (var argument in written)
        {
            var name = argument.Name
                ?? throw new InputException($"Each argument of '{tag}' needs a name, as in direction: 'up'.");
            arguments[name] = await argument.Expression.EvaluateAsync(context);
        }

        return arguments;
    }

    private void RegisterCall(string tag, Func<string, IReadOnlyDictionary<string, FluidValue>, string> call) =>
        RegisterParserTag(tag, Primary.And(OptionalArguments), async (parsed, output, _, context) =>
        {
            var arguments = await Evaluate(tag, parsed.Item2, context);
            output.Write(call((await parsed.Item1.EvaluateAsync(context)).ToStringValue(context), arguments));
            return Completion.Normal;
        });

    /// <param name="standIn">Given the tag's text and option, what replaces the block; null keeps it.</param>
    private void RegisterGuard(string tag, string option, Func<string, string?, string?> standIn) =>
        RegisterParserBlock(tag, Primary.And(OptionalArguments), async (parsed, body, output, encoder, context) =>
        {
            var arguments = await Evaluate(tag, parsed.Item2, context);
            if (arguments.Keys.FirstOrDefault(name => name != option) is { } unknown)
            {
                throw new InputException($"The tag '{tag}' takes '{option}', but no '{unknown}'.");
            }

            var text = (await parsed.Item1.EvaluateAsync(context)).ToStringValue(context);
            if (standIn(text, arguments.GetValueOrDefault(option)?.ToStringValue(context)) is not { } markdown)
            {
                return await body.RenderStatementsAsync(output, encoder, context);
            }

            output.Write(markdown);
            return Completion.Normal;
        });

    // The line break moves into the last tag, so that errors still give the right line.
    [GeneratedRegex(
        $@"^[ \t]*(?<tags>(?:{OpenTag}%\}}[ \t]*)*{OpenTag})(?<end>(?<!-)-?%\}})[ \t]*\n",
        RegexOptions.Multiline)]
    private static partial Regex TagLine();
}
