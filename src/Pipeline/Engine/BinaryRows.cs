namespace RseReports.Pipeline.Engine;

/// <summary>
/// Cells as bytes that give back the same type and value, down to a decimal's trailing zeros. Only the program that
/// wrote them reads them, so the form may change freely.
/// </summary>
internal static class BinaryRows
{
    private enum Tag : byte
    {
        Unknown,
        Text,
        Flag,
        Whole,
        Number,
        Day,
        Instant,
    }

    public static void Write(BinaryWriter writer, ResultTable table)
    {
        Write(writer, [.. table.Columns]);
        writer.Write(table.Rows.Count);
        foreach (var row in table.Rows)
        {
            Write(writer, row);
        }
    }

    public static void Write(BinaryWriter writer, object?[] cells)
    {
        writer.Write7BitEncodedInt(cells.Length);
        foreach (var cell in cells)
        {
            WriteCell(writer, cell);
        }
    }

    public static ResultTable ReadTable(BinaryReader reader)
    {
        List<string> columns = [.. ReadRow(reader).Cast<string>()];
        return new(columns, [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => ReadRow(reader))]);
    }

    private static void WriteCell(BinaryWriter writer, object? cell)
    {
        switch (cell)
        {
            case null:
                Start(writer, Tag.Unknown);
                break;
            case string text:
                Start(writer, Tag.Text).Write(text);
                break;
            case bool flag:
                Start(writer, Tag.Flag).Write(flag);
                break;
            case int whole:
                Start(writer, Tag.Whole).Write(whole);
                break;
            case decimal number:
                Start(writer, Tag.Number).Write(number);
                break;
            case DateOnly day:
                Start(writer, Tag.Day).Write(day.DayNumber);
                break;
            case DateTime instant:
                Start(writer, Tag.Instant).Write(instant.Ticks);
                writer.Write((byte)instant.Kind);
                break;
            default:
                throw new NotSupportedException($"A query cannot take a {cell.GetType().Name}.");
        }
    }

    private static BinaryWriter Start(BinaryWriter writer, Tag tag)
    {
        writer.Write((byte)tag);
        return writer;
    }

    private static object?[] ReadRow(BinaryReader reader)
    {
        var cells = new object?[reader.Read7BitEncodedInt()];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = (Tag)reader.ReadByte() switch
            {
                Tag.Text => reader.ReadString(),
                Tag.Flag => reader.ReadBoolean(),
                Tag.Whole => reader.ReadInt32(),
                Tag.Number => reader.ReadDecimal(),
                Tag.Day => DateOnly.FromDayNumber(reader.ReadInt32()),
                Tag.Instant => new DateTime(reader.ReadInt64(), (DateTimeKind)reader.ReadByte()),
                _ => null,
            };
        }

        return cells;
    }
}
