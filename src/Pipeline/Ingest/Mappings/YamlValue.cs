using System.Text.RegularExpressions;
using RseReports.Metrics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A node of a mapping file, which can say where in the file it is wrong.</summary>
internal sealed partial record YamlValue(string File, YamlNode Node) : YamlElement<YamlValue>(Node)
{
    /// <summary>Stands in a draft where its owner must say what only they know.</summary>
    public const string Question = "<answer>";

    public string Text => Source.Trim() is var text and not Question ? text
        : throw Fault($"A question is still open. Put your answer in place of {Question}.");

    public IEnumerable<YamlValue> Items => OneOrMore;

    public IReadOnlyList<string> Texts => [.. Items.Select(item => item.Text)];

    public YamlValue? this[string key] => Find(key);

    /// <summary>Text as a YAML value, in quotes if it needs them.</summary>
    public static string Quoted(string text) => PlainText().IsMatch(text) ? text : $"'{text.Replace("'", "''")}'";

    /// <summary>A file's documents, which lines of <c>---</c> part. Those with only comments are left out.</summary>
    public static List<YamlValue> Parse(string file, string text)
    {
        text = text.Replace('\u00A0', ' ');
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

            return
            [
                .. Roots(text).Where(root => root is not YamlScalarNode { Value: null or "" })
                    .Select(root => new YamlValue(file, root)),
            ];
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

    public string OneOf(params IReadOnlyList<string> choices) =>
        Match(Text, choices) ?? throw Unknown("value", choices);

    public bool Flag() => OneOf("true", "false") == "true";

    public override InputException Fault(string message) => new($"{File}, line {Node.Start.Line}: {message}");

    public override InputException Unknown(string kind, IReadOnlyCollection<string> known) =>
        Fault($"{Wording.Quote(Text)} is not one of {string.Join(", ", known)}.{Spelling.Suggest(Text, known)}");

    [GeneratedRegex(@"^\w[\w. /-]*$")]
    private static partial Regex PlainText();
}
