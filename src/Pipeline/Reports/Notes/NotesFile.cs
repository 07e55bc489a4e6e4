using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Footnotes;
using Markdig.Parsers;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Templates;
using Syntax = Markdig.Syntax;

namespace RseReports.Pipeline.Reports.Notes;

/// <summary>A heading of the notes and the text up to the next one.</summary>
/// <param name="Heading">Empty for the text before the first heading.</param>
/// <param name="IsBody">Whether it, and what stands under its heading, is set like the report's own text.</param>
internal sealed record Passage(string Heading, int Level, int Line, List<Block> Blocks, bool IsBody = false);

/// <summary>The author's Markdown. It never passes through Liquid, and HTML in it is text.</summary>
/// <param name="Title">The first heading, if it has no text and all the others are below it; else null.</param>
internal sealed partial record NotesFile(string Name, string? Title, IReadOnlyList<Passage> Passages)
{
    private const string BodyMark = "{.body}";

    /// <summary>The file as it was typed.</summary>
    public IReadOnlyList<string> Lines { get; private init; } = [];

    public static NotesFile Read(string name, byte[] bytes)
    {
        var reader = new BlockReader(InlineReader.Plain);
        var typed = Decode(name, bytes);
        var isAllBody = typed.TrimStart().Split('\n')[0].Trim() == BodyMark;
        List<Passage> passages = [new("", int.MaxValue, 1, [], isAllBody)];
        foreach (var block in Parse(name, isAllBody ? typed.Remove(typed.IndexOf('{'), BodyMark.Length) : typed))
        {
            if (block is not Syntax.HeadingBlock heading)
            {
                passages[^1].Blocks.AddRange(reader.Read(block));
            }
            else if (Span.TextOf(reader.Prose([heading])).Trim() is not "" and var text)
            {
                var isBody = text.EndsWith(BodyMark, StringComparison.Ordinal);
                passages.Add(new Passage(
                    isBody ? text[..^BodyMark.Length].Trim() : text, heading.Level, heading.Line + 1, [],
                    isBody || isAllBody || passages.FindLast(above => above.Level < heading.Level)?.IsBody == true));
            }
        }

        passages.RemoveAll(passage => passage is { Heading: "", Blocks: [] });
        return new NotesFile(name, null, passages) { Lines = typed.Split('\n') };
    }

    /// <summary>The notes with their first heading as the title, if it has no text and is above all others.</summary>
    public NotesFile WithTitle() => Passages is [{ Blocks: [] } first, _, ..]
        && Passages.Skip(1).All(passage => passage.Level > first.Level)
            ? this with { Title = first.Heading, Passages = [.. Passages.Skip(1)] }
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
        var (dialect, footnotes) = (BlockReader.Dialect(), new FootnoteParser());
        List<Footnote> written = [];
        footnotes.Closed += (_, block) => written.Add((Footnote)block);
        dialect.BlockParsers.Insert(0, footnotes);
        dialect.BlockParsers.Replace<ParagraphBlockParser>(new WholeParagraphs());
        try
        {
            var notes = Markdown.Parse(MarkBeforeBracket().Replace(text, "$0\u00A0"), dialect.Build());
            var first = HiddenComments.FirstLine(text) is { } comment
                ? (comment, $"{HiddenComments.Refusal} Remove it.")
                : FootnoteCheck.FirstFault(notes, written);
            return first is var (line, fault)
                ? throw new InputException($"Line {line} of the notes {name} {fault}")
                : notes;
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

    /// <summary>Markdown would take two marks side by side for one link, and a reader for one number.</summary>
    [GeneratedRegex(@"\[\^[\w-]+\](?=\[)")]
    private static partial Regex MarkBeforeBracket();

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
