namespace RseReports.Pipeline.Reports.Documents;

internal sealed record TextTable(IReadOnlyList<TableColumn> Columns, IReadOnlyList<IReadOnlyList<TableCell>> Rows)
    : Block
{
    /// <summary>A heat table is set tightly, with all its value columns equally wide.</summary>
    public bool IsHeat { get; init; }

    public IReadOnlyList<KeyEntry> Key { get; init; } = [];

    public bool HasGroups => Columns.Any(column => column.Group != "");

    /// <summary>The runs of neighbouring columns that share a group.</summary>
    public IEnumerable<(string Title, int First, int Count)> Groups()
    {
        for (var first = 0; first < Columns.Count;)
        {
            var title = Columns[first].Group;
            var count = Columns.Skip(first).TakeWhile(column => column.Group == title).Count();
            yield return (title, first, count);
            first += count;
        }
    }
}

internal sealed record TableColumn(string Title, Align Align, string Group = "");

internal sealed record TableCell(IReadOnlyList<Span> Text, Rgb? Fill = null)
{
    public TableCell(string text, Rgb? fill = null)
        : this([new Span(text)], fill)
    {
    }
}

/// <summary>What a kind of cell means.</summary>
internal sealed record KeyEntry(TableCell Sample, string Meaning);

internal enum Align { Left, Center, Right }
