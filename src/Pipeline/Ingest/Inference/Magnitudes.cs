namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// Infers the sign of an unproven quantity that is seldom below zero, such as a credit or a limit. If a file has it
/// mostly negative, that is the file's convention.
/// </summary>
internal static class Magnitudes
{
    /// <summary>
    /// An SQL aggregate for the sign that most values have: 1 or -1, 0 if neither clearly leads, and null if every
    /// value is 0. A sign must lead three to one by count or by MW, and must not trail by the other measure.
    /// </summary>
    public static string UsualSign(string value)
    {
        // Each runs from -1, all negative, to 1, all positive. Three to one is 0.5.
        var byCount = $"avg(sign(nullif({value}, 0)))";
        var bySize = $"sum({value}) / nullif(sum(abs({value})), 0)";
        return $"""
            case
              when least({byCount}, {bySize}) >= 0 and greatest({byCount}, {bySize}) >= 0.5 then 1
              when greatest({byCount}, {bySize}) <= 0 and least({byCount}, {bySize}) <= -0.5 then -1
              when {byCount} is not null then 0
            end
            """;
    }

    public static void InferSigns(IncomingFile file)
    {
        var layout = file.Layout;
        var columns = layout.Table.Name == "rse_tests" ? [] : layout.Table.Values.Select(column => column.Name);
        foreach (var column in columns.Where(layout.IsUnproven))
        {
            var sign = file.Database.Scalar<int>($"select coalesce({UsualSign(column)}, 1) from incoming");
            var name = layout.NameFor(column);
            if (sign < 0)
            {
                file.Change($"update incoming set {column} = -{column}");
                file.Notes.Add($"{name} is written as a negative number, and is turned round for {column}.");
            }
            else if (sign == 0)
            {
                file.Change($"update incoming set {column} = null");
                file.Warnings.Add(
                    $"{name} has no usual sign, so {column} is left unknown. A mapping can state its scale.");
            }
        }
    }
}
