using System.Xml;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// The leaf elements of one XML element by name, and the elements within it that have leaves of their own.
/// </summary>
internal sealed record XmlRecord(int Line, Dictionary<string, string> Fields, List<XmlRecord> Nested);

/// <summary>
/// Streams an OASIS report. Each REPORT_DATA is a record with the fields of its REPORT_HEADER; where it has nested
/// DATA elements, each of those is. An ERROR is a record too.
/// </summary>
internal static class OasisRecords
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        IgnoreWhitespace = true,
    };

    public static IEnumerable<XmlRecord> Read(Func<TextReader> open)
    {
        using var file = open();
        using var text = new LengthLimitedReader(file);
        using var xml = XmlReader.Create(text, Settings);
        Dictionary<string, string> header = [];
        for (; Next(xml); text.Restart())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "REPORT_HEADER" })
            {
                header = ReadElement(xml, out _).Fields;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "REPORT_DATA" or "ERROR" })
            {
                var inherited = xml.LocalName == "ERROR" ? [] : header;
                foreach (var record in Flatten(ReadElement(xml, out _), inherited))
                {
                    yield return record;
                }
            }
        }
    }

    private static IEnumerable<XmlRecord> Flatten(XmlRecord record, Dictionary<string, string> inherited)
    {
        foreach (var (name, text) in inherited)
        {
            record.Fields.TryAdd(name, text);
        }

        return record.Nested.Count == 0 ? [record] : record.Nested.SelectMany(inner => Flatten(inner, record.Fields));
    }

    private static XmlRecord ReadElement(XmlReader xml, out string text)
    {
        var (record, isEmpty) = (new XmlRecord(((IXmlLineInfo)xml).LineNumber, [], []), xml.IsEmptyElement);
        text = "";
        while (!isEmpty && Next(xml) && xml.NodeType != XmlNodeType.EndElement)
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                text += xml.Value;
                continue;
            }

            var (name, inner) = (xml.LocalName, ReadElement(xml, out var value));
            if (inner.Fields.Count + inner.Nested.Count > 0)
            {
                record.Nested.Add(inner);
            }
            else if (!record.Fields.TryAdd(name, DelimitedText.Trim(value)))
            {
                throw new UnreadableFileException($"Line {inner.Line} gives {name} a second time in one record.");
            }

            if (record.Fields.Count + record.Nested.Count > Limits.Columns)
            {
                throw new UnreadableFileException(
                    $"The record at line {record.Line} has more than {Limits.Columns:N0} elements.");
            }
        }

        return record;
    }

    private static bool Next(XmlReader xml) => xml.Depth <= Limits.Nesting ? xml.Read()
        : throw new UnreadableFileException($"Elements are nested more than {Limits.Nesting} deep, the limit.");

    // XmlReader holds a whole tag or value in memory, however long.
    private sealed class LengthLimitedReader(TextReader file) : TextReader
    {
        private int taken;

        public void Restart() => taken = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            var read = file.Read(buffer, index, count);
            return (taken += read) <= Limits.LineLength ? read
                : throw new UnreadableFileException(
                    $"A record is longer than {Limits.LineLength:N0} characters, the limit.");
        }
    }
}
