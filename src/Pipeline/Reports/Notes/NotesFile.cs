using System.Text.RegularExpressions;
using Markdig;
using Markdig.Parsers;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Templates;
using Syntax = Markdig.Syntax;

namespace RseReports.Pipeline.Reports.Notes;

/// <summary>A heading of the notes and the text up to the next one.</summary>
/// <param name="Heading">Empty for the text before the first heading.</param>
internal sealed record Passage(string Heading, int Level, int Line, List<Block> Blocks);

/// <summary>The author's Markdown. It never passes through Liquid, and HTML in it is text.</summary>
/// <param name="Title">The first heading, if it has no text and all the others are below it; else null.</param>
internal sealed partial record NotesFile(string Name, string? Title, IReadOnlyList<Passage> Passages)
{
    /// <summary>The file as it was typed.</summary>
    public IReadOnlyList<string> Lines { get; private init; } = [];

    public static NotesFile Read(string name, byte[] bytes)
    {
        var reader = new BlockReader(InlineReader.Plain);
        List<Passage> passages = [new("", int.MaxValue, 1, [])];
        var typed = Decode(name, bytes);
        foreach (var block in Parse(name, typed))
        {
            if (block is not Syntax.HeadingBlock heading)
            {
                passages[^1].Blocks.AddRange(reader.Read(block));
            }
            else if (Span.TextOf(reader.Prose([heading])).Trim() is not "" and var text)
            {
                passages.Add(new Passage(text, heading.Level, heading.Line + 1, []));
            }
        }

        passages.RemoveAll(passage => passage is { Heading: "", Blocks: [] });
        return new NotesFile(name, null, passages) { Lines = typed.Split('\n') };
    }

    /// <summary>The notes with their first heading as the title, if it has no text and is above all others.</summary>
    public NotesFile WithTitle() => Passages is [{ Blocks: [] } first, _, ..]
        && Passages.Skip(1).All(passage => passage.Level > first.Level)
            ? new NotesFile(Name, first.Heading, [.. Passages.Skip(1)])
            : this;

    private static string Decode(string name, byte[] bytes)
    {
        var text = TextEncoding.Decode(bytes);
        return text.Contains('\0') || text.StartsWith(@"{\rtf", StringComparison.Ordinal)
            ? throw new InputException($"The notes {name} are not plain text. Save them as Markdown or text, in UTF-8.")
            : Unprintable().Replace(text, "\uFFFD");
    }

    private static Syntax.MarkdownDocument Parse(string name, string text)
    {
        var dialect = BlockReader.Dialect();
        dialect.BlockParsers.Replace<ParagraphBlockParser>(new WholeParagraphs());
        try
        {
            return HiddenComments.FirstLine(text) is { } line
                ? throw new InputException($"Line {line} of the notes {name} {HiddenComments.Refusal} Remove it.")
                : Markdown.Parse(text, dialect.Build());
        }
        catch (ArgumentException error)
        {
            throw new InputException($"The notes {name} cannot be read. {error.Message}", error);
        }
    }

    /// <summary>
    /// Control characters, and the noncharacters of which <see cref="InertText"/> makes placeholders.
    /// </summary>
    [GeneratedRegex(@"[\uFDD0-\uFDEF\p{Cc}-[\t\n]]")]
    private static partial Regex Unprintable();

    /// <summary>Keeps a line such as "[1]: Outage log", which Markdown would hide as a link's definition.</summary>
    private sealed class WholeParagraphs : ParagraphBlockParser
    {
        public override bool Close(BlockProcessor processor, Syntax.Block block)
        {
            ((Syntax.LeafBlock)block).Lines.Trim();
            return true;
        }
    }
}
