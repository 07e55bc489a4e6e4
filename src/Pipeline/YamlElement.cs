using RseReports.Metrics;
using YamlDotNet.RepresentationModel;

namespace RseReports.Pipeline;

/// <summary>A node of a mapping, figure or palette file. Keys and choices may be written in any letter case.</summary>
internal abstract record YamlElement<T>(YamlNode Node)
    where T : YamlElement<T>
{
    public bool IsMap => Node is YamlMappingNode;

    /// <summary>The text as it is written.</summary>
    public string Source => (Node as YamlScalarNode)?.Value
        ?? throw Fault("A single value belongs here. Put quotes around text that starts with a brace.");

    /// <summary>The items of a list. Anything else is a list of one.</summary>
    public IEnumerable<T> OneOrMore => Node is YamlSequenceNode list ? list.Select(At) : [(T)this];

    public IEnumerable<(T Key, T Value)> Entries =>
        (Node as YamlMappingNode ?? throw Fault("Lines of name: value belong here."))
            .Select(entry => (At(entry.Key), At(entry.Value)));

    public T? Find(string key) => Entries.FirstOrDefault(entry => Match(entry.Key.Source, [key]) is not null).Value;

    /// <summary>Refuses any other key, so that a misspelt one is never ignored.</summary>
    public virtual T Only(params IReadOnlyList<string> keys) =>
        Entries.FirstOrDefault(entry => Match(entry.Key.Source, keys) is null).Key is { } unknown
            ? throw unknown.Unknown("key", keys)
            : (T)this;

    public abstract InputException Fault(string message);

    public abstract InputException Unknown(string kind, IReadOnlyCollection<string> known);

    /// <summary>Null unless the text holds exactly one document.</summary>
    protected static YamlNode? Root(string text) => Roots(text) is [var root] ? root : null;

    protected static List<YamlNode> Roots(string text)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(text));
        return [.. stream.Documents.Select(document => document.RootNode)];
    }

    /// <summary>The choice that a text names. Of choices that differ only in case, it is the exact one.</summary>
    protected static string? Match(string text, IReadOnlyList<string> choices) => choices.Contains(text)
        ? text
        : choices.FirstOrDefault(choice => choice.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));

    private T At(YamlNode child) => (T)(this with { Node = child });
}
