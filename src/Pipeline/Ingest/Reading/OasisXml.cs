using System.Text;
using System.Xml;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Reads an OASIS report in XML. Each REPORT_DATA is a row with the fields of its REPORT_HEADER; where it has nested
/// DATA elements, each of those is. A row's number is its line.
/// </summary>
internal static class OasisXml
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        IgnoreWhitespace = true,
        CloseInput = true,
    };

    public static Sheet Read(Func<TextReader> open)
    {
        var names = new OrderedDictionary<string, string>();
        foreach (var (name, text) in Records(open).SelectMany(record => record.Fields))
        {
            if (names.TryAdd(name, text) && names.Count > Limits.Columns)
            {
                throw new UnreadableFileException($"It has more than {Limits.Columns:N0} kinds of element, the limit.");
            }
        }

        if (names.TryGetValue("ERR_CODE", out var code))
        {
            var why = $"OASIS replied with error {code}, {Wording.Quote(names.GetValueOrDefault("ERR_DESC", ""))}.";
            return names.Count > 2 ? throw new UnreadableFileException($"{why} The rows before it may not be all.")
                : Sheet.Without(why) with { IsRightlyEmpty = code == "1000" };
        }

        var header = new RawRow(0, [.. names.Keys]);
        RawRow Row(Record record) => new(record.Line, Array.ConvertAll(header.Cells, name => record.Fields.GetValueOrDefault(name, "")));
        return names.Count == 0 ? Sheet.Without("It is an OASIS report with no rows.")
            : new Sheet(() => Records(open).Select(Row).Prepend(header)) { Report = names.GetValueOrDefault("REPORT") };
    }

    private static IEnumerable<Record> Records(Func<TextReader> open)
    {
        using var xml = XmlReader.Create(open(), Settings);
        Dictionary<string, string> header = [];
        while (Next(xml))
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "REPORT_HEADER" or "REPORT_DATA" or "ERROR" })
            {
                var name = xml.LocalName;
                var element = ReadElement(xml, new StringBuilder());
                if (name == "REPORT_HEADER")
                {
                    header = element.Fields;
                    continue;
                }

                foreach (var record in Flatten(element, name == "ERROR" ? [] : header))
                {
                    yield return record;
                }
            }
        }
    }

    private static IEnumerable<Record> Flatten(Record record, Dictionary<string, string> inherited)
    {
        foreach (var (name, text) in inherited)
        {
            record.Fields.TryAdd(name, text);
        }

        return record.Nested.Count == 0 ? [record] : record.Nested.SelectMany(inner => Flatten(inner, record.Fields));
    }

    private static Record ReadElement(XmlReader xml, StringBuilder text)
    {
        var record = new Record(((IXmlLineInfo)xml).LineNumber, [], []);
        var isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Next(xml) && xml.NodeType != XmlNodeType.EndElement)
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                ReadText(xml, text);
                continue;
            }

            var name = xml.LocalName;
            var inner = ReadElement(xml, text.Clear());
            if (inner.Fields.Count + inner.Nested.Count > 0)
            {
                record.Nested.Add(inner);
            }
            else if (!record.Fields.TryAdd(name, DelimitedText.Trim(text.ToString())))
            {
                throw new UnreadableFileException($"Line {inner.Line} gives {name} a second time in one record.");
            }

            if (record.Fields.Count + record.Nested.Count > Limits.Columns)
            {
                throw new UnreadableFileException($"The record at line {record.Line} has more than {Limits.Columns:N0} elements, the limit.");
            }
        }

        return record;
    }

    private static void ReadText(XmlReader xml, StringBuilder text)
    {
        var chunk = new char[64];
        for (int read; (read = xml.ReadValueChunk(chunk, 0, chunk.Length)) > 0;)
        {
            if (text.Append(chunk, 0, read).Length > Limits.LineLength)
            {
                throw new UnreadableFileException($"A value is longer than {Limits.LineLength:N0} characters, the limit.");
            }
        }
    }

    private static bool Next(XmlReader xml) => xml.Read() && (xml.Depth <= Limits.Nesting
        ? true
        : throw new UnreadableFileException($"Elements are nested more than {Limits.Nesting} deep, the limit."));

    private sealed record Record(int Line, Dictionary<string, string> Fields, List<Record> Nested);
}
