using System.Globalization;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Results;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace RseReports.Pipeline.Reports.Specs;

/// <summary>A value in a YAML file. Whatever is wrong with it is an error that gives its line.</summary>
/// <param name="render">Runs the Liquid in a text.</param>
internal sealed class Spec(YamlNode node, Func<string, string> render)
{
    public bool IsMap => node is YamlMappingNode;

    /// <summary>The text as it is written.</summary>
    public string Source =>
        (node as YamlScalarNode)?.Value
        ?? throw Error("Expected text. Put quotes around text that starts with a brace.");

    /// <summary>The text after Liquid, with the values in it still inert.</summary>
    public string Markdown => (Source.Contains('{') ? render(Source) : Source).Trim();

    public string Text => InertText.Decode(Markdown);

    public double Number => TryNumber ?? throw Error($"Expected a number, not '{Text}'.");

    public double? TryNumber =>
        !IsMap && double.TryParse(Text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;

    public IEnumerable<Spec> Items =>
        ((node as YamlSequenceNode)?.Children ?? throw Error("Expected a list.")).Select(Child);

    public IEnumerable<Spec> OneOrMore => node is YamlSequenceNode ? Items : [this];

    public IEnumerable<(Spec Key, Spec Value)> Entries =>
        ((node as YamlMappingNode)?.Children ?? throw Error("Expected keys with values."))
            .Select(entry => (Child(entry.Key), Child(entry.Value)));

    public Spec this[string key] => Find(key) ?? throw Error($"The key '{key}' is missing.");

    public static Spec Parse(string yaml, Func<string, string> render)
    {
        try
        {
            var stream = new YamlStream();
            stream.Load(new StringReader(yaml));
            return stream.Documents is [var document]
                ? new Spec(document.RootNode, render)
                : throw new InputException("Expected one YAML document.");
        }
        catch (YamlException error)
        {
            throw new InputException($"line {error.Start.Line}: This is not valid YAML. {error.Message}", error);
        }
        catch (InvalidOperationException error)
        {
            throw new InputException("This is not valid YAML. Check that its brackets and quotes are closed.", error);
        }
    }

    public Spec? Find(string key) => Entries.FirstOrDefault(entry => entry.Key.Source == key).Value;

    public Spec Allow(params string[] keys) =>
        Entries.FirstOrDefault(entry => !keys.Contains(entry.Key.Source)).Key is { } unknown
        ? throw unknown.Unknown("key", keys)
        : this;

    public bool Flag(string key, bool otherwise = false) =>
        Find(key) is { } flag ? flag.OneOf("value", "true", "false") == "true" : otherwise;

    public int Whole(int least, int most) =>
        Number is var number && double.IsInteger(number) && number >= least && number <= most
        ? (int)number
        : throw Error($"Expected a whole number from {least:N0} to {most:N0}, not {Text}.");

    public string OneOf(string kind, params string[] choices) =>
        choices.Contains(Text) ? Text : throw Unknown(kind, choices);

    public T OneOf<T>(string kind)
        where T : struct, Enum =>
        Enum.Parse<T>(OneOf(kind, [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())]), ignoreCase: true);

    /// <summary>The query's column of this name.</summary>
    public Column Column(ResultTable rows) => new(rows.IndexOf(OneOf("column", [.. rows.Columns])), this);

    /// <summary>What the keys <c>format</c> and <c>decimals</c> say.</summary>
    public ValueFormat Format() => new(
        Find("format")?.OneOf<ValueStyle>("format") ?? ValueStyle.Automatic,
        Find("decimals")?.Whole(0, ValueFormat.MostDecimals));

    public InputException Error(string message) => new($"line {node.Start.Line}: {message}");

    public InputException Unknown(string kind, IReadOnlyCollection<string> known) => Error(
        $"There is no {kind} '{Text}'.{Spelling.Suggest(Text, known)} The choices are {string.Join(", ", known)}.");

    private Spec Child(YamlNode child) => new(child, render);
}
