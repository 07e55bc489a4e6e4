using Fluid;
using Fluid.Values;
using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>One pass of Liquid over a template and the parts that it includes.</summary>
internal sealed class TemplateRun
{
    private const int MostLastParts = 100;

    private readonly TemplateLibrary library;
    private readonly MetricSession session;
    private readonly TemplateContext context;
    private readonly LiquidParser parser;
    private readonly PrintedNumbers numbers = new();
    private readonly List<Func<string>> lastParts = [];
    private readonly Stack<IEnumerable<string>> givenArguments = new([Array.Empty<string>()]);
    private readonly OpenFiles files = new();

    public TemplateRun(TemplateLibrary library, MetricSession session, ReportRequest request)
    {
        (this.library, this.session) = (library, session);
        context = TemplateVariables.CreateContext(session, request, numbers, NoteUnguarded);
        Missing = new MissingParts(session.Needs, context);
        Queries = new TemplateQueries(
            session, context, () => files.Innermost.IsBuiltIn ? null : request.Budget, NoteUnguarded);
        var file = library.Palette();
        var palette = files.Within(file, () => new Palette(Spec.Parse(file.Text, text => text)));
        Figures = new TemplateFigures(this, library, files, context, palette);
        parser = new LiquidParser(this);
    }

    /// <summary>Called for each chart as soon as its numbers are known.</summary>
    public Action<Chart>? OnChart { get; init; }

    public MissingParts Missing { get; }

    public TemplateQueries Queries { get; }

    public TemplateFigures Figures { get; }

    /// <summary>
    /// What the tags <c>results</c> and <c>needs</c> have named. It is published even if no query reads it.
    /// </summary>
    public HashSet<string> NamedTables { get; } = [];

    /// <summary>What the tag <c>results</c> alone has named.</summary>
    public HashSet<string> Published { get; } = [];

    public bool Omits(string section) => SectionTag.IsName(section)
        ? session.Settings.OmittedSections.Contains(section)
        : throw new InputException($"A section's name has small letters, digits, - and _ only, unlike '{section}'.");

    public RenderedTemplate Render()
    {
        var file = library.Template();
        var markdown = RenderFile(file);
        for (var index = 0; index < lastParts.Count; index++)
        {
            markdown = markdown.Replace(InertText.PartPlaceholder(index), lastParts[index]());
        }

        return new RenderedTemplate(file.Name, markdown, Figures.Calls, numbers.All, Missing.AreLeftOut);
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

    /// <summary>Publishes these results, separated by commas, if the data supports them.</summary>
    public void Publish(string names)
    {
        foreach (var name in names.Split(',', StringSplitOptions.TrimEntries))
        {
            Published.Add(session.Catalog.Result(name) is { IsPublic: true } result
                ? result.Name
                : throw new InputException($"There is no public result '{name}'."
                    + Spelling.Suggest(name, PublicResults.BySubject.SelectMany(known => known))));
        }

        NamedTables.UnionWith(Published);
    }

    /// <summary>What replaces a <c>needs</c> block; null keeps it.</summary>
    public string? Guard(string needs, string? topic)
    {
        NamedTables.UnionWith(SqlText.Names(needs));
        return Missing.StandIn(needs, topic);
    }

    /// <summary>Runs the Liquid in a figure's text.</summary>
    public string RenderText(string text) => Render(parser.Parse(text));

    public void SetLocals(IEnumerable<KeyValuePair<string, FluidValue>> arguments)
    {
        foreach (var (name, value) in arguments)
        {
            context.LocalScope.SetOwnValue(name, value);
        }
    }

    /// <summary>An empty result looks like a finding, so the author must hear of missing data.</summary>
    private void NoteUnguarded(IEnumerable<string> names)
    {
        if (files.Innermost is { IsBuiltIn: false } file)
        {
            Missing.NoteUnguarded(file.Name, names.Where(name => session.Catalog.Maker(name) is not null));
        }
    }

    private string RenderFile(TemplateFile file) => files.Within(file, () =>
    {
        var markdown = Render(parser.ParseMarkdown(file.Text));
        return file.IsBuiltIn || HiddenComments.FirstLine(markdown) is null ? markdown
            : throw new InputException($"It {HiddenComments.Refusal} Write {{% comment %}} instead.");
    });

    private string Render(IFluidTemplate template) => template.Render(context, InertText.Encoder, false);
}
