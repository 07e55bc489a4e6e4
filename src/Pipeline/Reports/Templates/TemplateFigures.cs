using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Figures;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Builds the figures that a template places, and keeps its references to them.</summary>
internal sealed class TemplateFigures(
    TemplateRun run, TemplateLibrary library, OpenFiles files, TemplateContext context, Palette palette)
{
    private const int MostFigures = 1_000, MostTableCells = 200_000;

    private readonly FigureFileNames fileNames = new();
    private int figures, tableCells;

    public List<FigureCall> Calls { get; } = [];

    public string Place(string name, IReadOnlyDictionary<string, FluidValue> arguments)
    {
        var file = library.Figure(name);
        var spec = files.Within(file, () => Spec.Parse(file.Text, run.RenderText));
        var defaults = files.Within(file, () => FigureDraft.DefaultsOf(spec));
        var unnamed = defaults.ExceptBy(arguments.Keys, argument => argument.Key)
            .Select(argument => KeyValuePair.Create(argument.Key, LiquidValues.Of(argument.Value)));
        arguments = new OrderedDictionary<string, FluidValue>(arguments.Concat(unnamed));
        var call = Call(name, arguments);
        var distinguishing = call.Arguments
            .Where(argument => !(defaults.TryGetValue(argument.Key, out var usual) && usual.Equals(argument.Value)))
            .Select(argument => argument.Value);
        using var scope = context.EnterScope(ScopeBehavior.Local);
        run.SetLocals(arguments);
        var draft = files.Within(file, () =>
        {
            var (table, rows) = run.Queries.Run(FigureDraft.QueryOf(spec), "query");
            context.LocalScope.SetOwnValue("rows", rows);
            return FigureDraft.Read(spec, table, palette, fileNames.Next(name, distinguishing));
        });
        if (!file.IsBuiltIn || !files.Innermost.IsBuiltIn)
        {
            Count(draft);
        }

        if (draft.Content is Chart chart)
        {
            run.OnChart?.Invoke(chart);
        }

        var reads = SqlText.Names(FigureDraft.QueryOf(spec));
        return $"\n\n{Record(call with { Draft = draft, Reads = reads })}\n\n";
    }

    public string Refer(string name, IReadOnlyDictionary<string, FluidValue> arguments)
    {
        // A misspelt name is an error even when the figure is left out.
        _ = library.Figure(name);
        return Record(Call(name, arguments));
    }

    // Laying out pages takes far more time and memory than the rows themselves.
    private void Count(FigureDraft draft)
    {
        tableCells += draft.Content is TextTable table ? table.Rows.Count * table.Columns.Count : 0;
        if (++figures > MostFigures || tableCells > MostTableCells)
        {
            throw new InputException(figures > MostFigures
                ? $"It places more than {MostFigures:N0} figures, the limit."
                : $"Its tables show more than {MostTableCells:N0} cells, the limit. Give the longest a limit of rows.");
        }
    }

    private FigureCall Call(string name, IReadOnlyDictionary<string, FluidValue> arguments) =>
        new(name, new OrderedDictionary<string, object?>(arguments.Select(argument =>
            KeyValuePair.Create(argument.Key, LiquidValues.ToCell(argument.Value, context)))));

    private string Record(FigureCall call)
    {
        Calls.Add(call);
        return InertText.Placeholder(Calls.Count - 1);
    }
}
