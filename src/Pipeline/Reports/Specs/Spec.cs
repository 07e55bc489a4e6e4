using System.Globalization;
using RseReports.Metrics;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace RseReports.Pipeline.Reports.Specs;

/// <summary>A value in a YAML file. Whatever is wrong with it is an error that gives its line.</summary>
/// <param name="Render">Runs the Liquid in a text.</param>
internal sealed record Spec(YamlNode Node, Func<string, string> Render) : YamlElement<Spec>(Node)
{
    /// <summary>The text after Liquid, with the values in it still escaped.</summary>
    public string Markdown => (Source.Contains('{') ? Render(Source) : Source).Trim();

    public string Text => InertText.Decode(Markdown);

    public double Number => TryNumber ?? throw Fault($"Expected a number, not '{Text}'.");

    public double? TryNumber =>
        !IsMap && double.TryParse(Text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;

    public IEnumerable<Spec> Items => Node is YamlSequenceNode ? OneOrMore : throw Fault("Expected a list.");

    public Spec this[string key] => Find(key) ?? throw Fault($"The key '{key}' is missing.");

    public static Spec Parse(string yaml, Func<string, string> render)
    {
        try
        {
            return new Spec(Root(yaml) ?? throw new InputException("Expected one YAML document."), render);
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

    public override Spec Only(params IReadOnlyList<string> keys) =>
        Entries.ToLookup(entry => entry.Key.Source, entry => entry.Key, StringComparer.OrdinalIgnoreCase)
            .SelectMany(same => same.Skip(1)).FirstOrDefault() is { } again
            ? throw again.Fault($"The key '{again.Source}' is given twice.")
            : base.Only(keys);

    public bool Flag(string key, bool otherwise = false) =>
        Find(key) is { } flag ? flag.OneOf("value", "true", "false") == "true" : otherwise;

    public int Whole(int least, int most) =>
        Number is var number && double.IsInteger(number) && number >= least && number <= most
        ? (int)number
        : throw Fault($"Expected a whole number from {least:N0} to {most:N0}, not {Text}.");

    public string OneOf(string kind, params string[] choices) => Match(Text, choices) ?? throw Unknown(kind, choices);

    public T OneOf<T>(string kind)
        where T : struct, Enum =>
        Enum.Parse<T>(OneOf(kind, [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())]), ignoreCase: true);

    /// <summary>The query's column of this name.</summary>
    public Column Column(ResultTable rows) => new(rows.IndexOf(OneOf("column", [.. rows.Columns])), this);

    /// <summary>What the keys <c>format</c> and <c>decimals</c> say.</summary>
    public ValueFormat Format() => new(
        Find("format")?.OneOf<ValueStyle>("format") ?? ValueStyle.Automatic,
        Find("decimals")?.Whole(0, ValueFormat.MostDecimals));

    public override InputException Fault(string message) => new($"line {Node.Start.Line}: {message}");

    public override InputException Unknown(string kind, IReadOnlyCollection<string> known) => Fault(
        $"There is no {kind} '{Text}'.{Spelling.Suggest(Text, known)} The choices are {string.Join(", ", known)}.");
}
