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
        RegisterCall("figure", run.PlaceFigure);
        RegisterCall("ref", run.Refer);
        RegisterCall("include", run.Include);

        RegisterExpressionBlock("needs", async (needs, body, output, encoder, context) =>
        {
            if (run.NoteIfUnmet((await needs.EvaluateAsync(context)).ToStringValue(context)) is not { } note)
            {
                return await body.RenderStatementsAsync(output, encoder, context);
            }

            output.Write(note);
            return Completion.Normal;
        });

        RegisterIdentifierBlock("query", (name, body, _, _, context) =>
        {
            var sql = string.Concat(body.Select(statement => (statement as TextSpanStatement)?.Text.ToString()
                ?? throw new InputException(
                    $"The query '{name}' holds Liquid. Write $name to use a variable in SQL.")));
            context.SetValue(name, LiquidValues.Rows(run.Query(sql, $"query '{name}'")));
            return Statement.Normal();
        });
    }

    private Parser<IReadOnlyList<FilterArgument>> OptionalArguments =>
        Comma.SkipAnd(ArgumentsList).Else(Array.Empty<FilterArgument>());

    /// <summary>Parses Markdown with Liquid, in which a line of tags alone leaves no blank line.</summary>
    public IFluidTemplate ParseMarkdown(string text) => this.Parse(TagLine().Replace(text, "${tags}\n${end}"));

    private void RegisterCall(string tag, Func<string, IReadOnlyDictionary<string, FluidValue>, string> call) =>
        RegisterParserTag(tag, Primary.And(OptionalArguments), async (parsed, output, _, context) =>
        {
            var arguments = new OrderedDictionary<string, FluidValue>();
            foreach (var argument in parsed.Item2)
            {
                var name = argument.Name
                    ?? throw new InputException($"Each argument of '{tag}' needs a name, as in direction: 'up'.");
                arguments[name] = await argument.Expression.EvaluateAsync(context);
            }

            output.Write(call((await parsed.Item1.EvaluateAsync(context)).ToStringValue(context), arguments));
            return Completion.Normal;
        });

    // The line break moves into the last tag, so that errors still give the right line.
    [GeneratedRegex(
        $@"^[ \t]*(?<tags>(?:{OpenTag}%\}}[ \t]*)*{OpenTag})(?<end>(?<!-)-?%\}})[ \t]*\n",
        RegexOptions.Multiline)]
    private static partial Regex TagLine();
}
