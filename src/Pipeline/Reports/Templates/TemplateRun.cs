using System.Text.RegularExpressions;
using DuckDB.NET.Data;
using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Figures;
using RseReports.Pipeline.Reports.Specs;
using RseReports.Pipeline.Results;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>One pass of Liquid over a template, running its queries and building its figures on the way.</summary>
internal sealed partial class TemplateRun
{
    private const int DeepestNesting = 20;
    private const int MostLastParts = 100;

    private readonly TemplateLibrary library;
    private readonly MetricSession session;
    private readonly TemplateContext context;
    private readonly LiquidParser parser;
    private readonly Palette palette;
    private readonly FigureFileNames fileNames = new();
    private readonly PrintedNumbers numbers = new();
    private readonly List<FigureCall> calls = [];
    private readonly List<Func<string>> lastParts = [];
    private readonly Stack<IEnumerable<string>> givenArguments = new([Array.Empty<string>()]);
    private readonly Stack<TemplateFile> openFiles = [];

    public TemplateRun(TemplateLibrary library, MetricSession session, ReportRequest request)
    {
        (this.library, this.session) = (library, session);
        context = TemplateVariables.CreateContext(session, request, numbers, NoteUnguarded);
        Missing = new MissingParts(session.Needs, context);
        parser = new LiquidParser(this);
        var file = library.Palette();
        palette = Within(file, () => new Palette(Spec.Parse(file.Text, text => text)));
    }

    /// <summary>Told of each chart as soon as its numbers are known.</summary>
    public Action<Chart>? OnChart { get; init; }

    public MissingParts Missing { get; }

    public RenderedTemplate Render()
    {
        var file = library.Template();
        var markdown = RenderFile(file);
        for (var index = 0; index < lastParts.Count; index++)
        {
            markdown = markdown.Replace(InertText.PartPlaceholder(index), lastParts[index]());
        }

        return new RenderedTemplate(file.Name, markdown, calls, numbers.All, Missing.AreLeftOut);
    }

    public string Include(string name, IReadOnlyDictionary<string, FluidValue> arguments)
    {
        using var scope = context.EnterScope(ScopeBehavior.WriteThrough);
        SetLocals(arguments);
        givenArguments.Push(arguments.Keys);
        var text = RenderFile(library.Part(name));
        givenArguments.Pop();
        return text;
    }

    /// <summary>Keeps a place for a part that is rendered when it is known what the rest left out.</summary>
    public string IncludeLast(string name, IReadOnlyDictionary<string, FluidValue> arguments)
    {
        lastParts.Add(() => Include(name, arguments));
        return lastParts.Count > MostLastParts
            ? throw new InputException("It includes itself.")
            : InertText.PartPlaceholder(lastParts.Count - 1);
    }

    /// <summary>Gives a value to each argument that the part's caller did not name.</summary>
    public void SetDefaults(IReadOnlyDictionary<string, FluidValue> defaults) =>
        SetLocals(defaults.ExceptBy(givenArguments.Peek(), argument => argument.Key));

    public string PlaceFigure(string name, IReadOnlyDictionary<string, FluidValue> arguments)
    {
        var file = library.Figure(name);
        var spec = Within(file, () => Spec.Parse(file.Text, text => RenderText(parser.Parse(text))));
        var defaults = Within(file, () => FigureDraft.DefaultsOf(spec));
        var unnamed = defaults.ExceptBy(arguments.Keys, argument => argument.Key)
            .Select(argument => KeyValuePair.Create(argument.Key, LiquidValues.Of(argument.Value)));
        arguments = new OrderedDictionary<string, FluidValue>(arguments.Concat(unnamed));
        var call = Call(name, arguments);
        var telling = call.Arguments
            .Where(argument => !(defaults.TryGetValue(argument.Key, out var usual) && usual.Equals(argument.Value)))
            .Select(argument => argument.Value);
        using var scope = context.EnterScope(ScopeBehavior.Local);
        SetLocals(arguments);
        var draft = Within(file, () =>
        {
            var (table, rows) = Query(FigureDraft.QueryOf(spec), "query");
            context.LocalScope.SetOwnValue("rows", rows);
            return FigureDraft.Read(spec, table, palette, fileNames.Next(name, telling));
        });
        if (draft.Content is Chart chart)
        {
            OnChart?.Invoke(chart);
        }

        return $"\n\n{Record(call with { Draft = draft })}\n\n";
    }

    public string Refer(string name, IReadOnlyDictionary<string, FluidValue> arguments)
    {
        // A misspelt name is an error even when the figure is left out.
        _ = library.Figure(name);
        return Record(Call(name, arguments));
    }

    /// <summary>Runs SQL with each <c>$name</c> bound to the variable of that name.</summary>
    public (ResultTable Table, FluidValue Rows) Query(string sql, string description)
    {
        var names = Parameter()
            .Matches(sql)
            .Select(match => match.Groups["name"].Value)
            .Where(name => name != "")
            .Distinct();
        try
        {
            var parameters = names.Select(name => (Name: name, Value: Bind(name))).ToList();
            var table = session.Query(sql, parameters);
            var read = LoadAloneTwins.Narrow(SqlText.Names(sql), parameters.Contains(("basis", "load")));
            NoteUnguarded(read);
            return (table, LiquidValues.Rows(
                table, (row, column) => new ResultCells(session).Find(read, table, row, column)));
        }
        catch (Exception error) when (error is DuckDBException or NotSupportedException)
        {
            throw new InputException($"The {description} failed. {error.Message}", error);
        }
    }

    /// <summary>An empty result looks like a finding, so the author must hear of missing data.</summary>
    private void NoteUnguarded(IEnumerable<string> names)
    {
        if (openFiles.Peek() is { IsBuiltIn: false } file)
        {
            Missing.NoteUnguarded(file.Name, names.Where(name => session.Catalog.Maker(name) is not null));
        }
    }

    private object? Bind(string name) => context.LocalScope.GetValue(name) switch
    {
        UndefinedValue =>
            throw new InputException($"The query uses ${name}, but there is no argument or variable '{name}'."),
        NumberValue value when value.ToNumberValue(context) is var number
            && decimal.IsInteger(number) && Math.Abs(number) < int.MaxValue => (int)number,
        var value => LiquidValues.ToCell(value, context),
    };

    private FigureCall Call(string name, IReadOnlyDictionary<string, FluidValue> arguments) =>
        new(name, new OrderedDictionary<string, object?>(arguments.Select(argument =>
            KeyValuePair.Create(argument.Key, LiquidValues.ToCell(argument.Value, context)))));

    private string Record(FigureCall call)
    {
        calls.Add(call);
        return InertText.Placeholder(calls.Count - 1);
    }

    private void SetLocals(IEnumerable<KeyValuePair<string, FluidValue>> arguments)
    {
        foreach (var (name, value) in arguments)
        {
            context.LocalScope.SetOwnValue(name, value);
        }
    }

    private string RenderFile(TemplateFile file) =>
        Within(file, () => RenderText(parser.ParseMarkdown(file.Text)));

    private string RenderText(IFluidTemplate template) => template.Render(context, InertText.Encoder, false);

    /// <summary>Does the work of one file, and puts its name before any error.</summary>
    private T Within<T>(TemplateFile file, Func<T> work)
    {
        openFiles.Push(file);
        try
        {
            return openFiles.Count > DeepestNesting ? throw new InputException("It includes itself.") : work();
        }
        catch (Exception error) when (error is InputException or ParseException or FluidException or LiquidException)
        {
            throw new InputException($"{file.Name}: {error.Message}", error);
        }
        finally
        {
            openFiles.Pop();
        }
    }

    [GeneratedRegex(@"--[^\n]*|'[^']*'|""[^""]*""|\$(?<name>[A-Za-z_]\w*)")]
    private static partial Regex Parameter();
}
