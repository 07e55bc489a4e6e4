namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// Settles the sign of an unproven quantity that is seldom below zero, such as a credit or a limit. A file in which
/// it is mostly negative writes it so.
/// </summary>
internal static class Magnitudes
{
    /// <summary>
    /// An aggregate: 1 or -1 if that sign leads three to one by count or by MW and trails by neither, 0 if none does,
    /// and null if every value is 0.
    /// </summary>
    public static string UsualSign(string value)
    {
        var (byCount, bySize) = ($"avg(sign(nullif({value}, 0)))", $"sum({value}) / nullif(sum(abs({value})), 0)");
        return $"""
            (sign({byCount} + {bySize})
              * ({byCount} * {bySize} >= 0 and greatest(abs({byCount}), abs({bySize})) >= 0.5)::integer)::integer
            """;
    }

    public static void Settle(IncomingFile file)
    {
        var layout = file.Layout;
        var columns = layout.Table.Name == "rse_tests" ? [] : layout.Table.Values.Select(column => column.Name);
        foreach (var column in columns.Where(layout.IsUnproven))
        {
            var sign = file.Database.Scalar<int>($"select coalesce({UsualSign(column)}, 1) from incoming");
            if (sign != 1)
            {
                file.Change($"update incoming set {column} = {(sign == 0 ? "null" : $"-{column}")}");
                var name = layout.NameFor(column);
                (sign == 0 ? file.Warnings : file.Notes).Add(sign == 0
                    ? $"{name} has no usual sign, so {column} is left unknown. A mapping can state its scale."
                    : $"{name} is written as a negative number, and is turned round for {column}.");
            }
        }

        // A report that names the two ends in another way than the mapping expects would give only such ties.
        if (layout is { Table.Name: "ties", Mapping.IsUntried: true } && file.Any("incoming where from_area = to_area"))
        {
            file.Refuse("A tie leads from an area to itself.", "columns: { from_area: COLUMN, to_area: COLUMN }");
        }
    }
}
