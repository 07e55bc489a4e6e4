using RseReports.Metrics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A node of a mapping file, which can say where in the file it is wrong.</summary>
internal sealed record YamlValue(string File, YamlNode Node)
{
    public bool IsMap => Node is YamlMappingNode;

    public string Text => (Node as YamlScalarNode)?.Value?.Trim() ?? throw Fault("A single value belongs here.");

    /// <summary>The items of a list. Anything else is a list of one.</summary>
    public IEnumerable<YamlValue> Items =>
        Node is YamlSequenceNode list ? list.Select(item => this with { Node = item }) : [this];

    public IReadOnlyList<string> Texts => [.. Items.Select(item => item.Text)];

    public IEnumerable<(YamlValue Key, YamlValue Value)> Entries =>
        (Node as YamlMappingNode ?? throw Fault("Lines of name: value belong here."))
            .Select(entry => (this with { Node = entry.Key }, this with { Node = entry.Value }));

    public YamlValue? this[string key] =>
        Entries.FirstOrDefault(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase)).Value;

    public static YamlValue Parse(string file, string text)
    {
        try
        {
            // Checked on the events, before a tree is built that could overflow the stack or multiply.
            var (events, depth) = (new Parser(new StringReader(text)), 0);
            while (events.MoveNext())
            {
                if ((depth += events.Current!.NestingIncrease) > Limits.Nesting || events.Current is AnchorAlias)
                {
                    throw new YamlException(events.Current.Start, events.Current.End,
                        $"A mapping may not nest over {Limits.Nesting} deep or use YAML aliases.");
                }
            }

            var stream = new YamlStream();
            stream.Load(new StringReader(text));
            return stream.Documents.Count == 1 ? new YamlValue(file, stream.Documents[0].RootNode)
                : throw new InputException($"{file} must hold exactly one mapping.");
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException)
        {
            var line = fault is YamlException located ? $", line {located.Start.Line}" : "";
            throw new InputException(
                $"{file}{line}: {fault.Message} Indent with spaces, and put a pattern that starts with * in quotes.",
                fault);
        }
    }

    public YamlValue Required(string key) => this[key] ?? throw Fault($"{key} is missing.");

    /// <summary>Refuses any other key, so that a misspelt one is never ignored.</summary>
    public YamlValue Only(params IReadOnlyList<string> keys)
    {
        Entries.ToList().ForEach(entry => entry.Key.OneOf(keys));
        return this;
    }

    public string OneOf(params IReadOnlyList<string> choices) =>
        choices.FirstOrDefault(choice => choice.Equals(Text, StringComparison.OrdinalIgnoreCase))
            ?? throw Fault(
                $"{Wording.Quote(Text)} is not one of {string.Join(", ", choices)}.{Spelling.Suggest(Text, choices)}");

    public bool Flag() => OneOf("true", "false") == "true";

    public InputException Fault(string message) => new($"{File}, line {Node.Start.Line}: {message}");
}
