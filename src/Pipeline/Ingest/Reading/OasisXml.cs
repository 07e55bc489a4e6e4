namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Reads an OASIS report in XML. Its element names are row 0, and any other row's number is its line.
/// </summary>
internal static class OasisXml
{
    public static Sheet Read(Func<TextReader> open)
    {
        var names = new OrderedDictionary<string, string>();
        foreach (var (name, text) in OasisRecords.Read(open).SelectMany(record => record.Fields))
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
                : Sheet.Without(why) with { IsEmptyAsExpected = code == "1000" };
        }

        var header = new RawRow(0, [.. names.Keys]);
        RawRow RowOf(XmlRecord record) =>
            new(record.Line, Array.ConvertAll(header.Cells, name => record.Fields.GetValueOrDefault(name, "")));
        IEnumerable<RawRow> Rows() => OasisRecords.Read(open).Select(RowOf).Prepend(header);
        return names.Count == 0 ? Sheet.Without("It is an OASIS report with no rows.") : new Sheet(Rows)
        {
            Report = names.GetValueOrDefault("REPORT"),
        };
    }
}
