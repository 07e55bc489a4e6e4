using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>Makes a download's codes for no value unknown. Nobody can mend a download, so nobody is asked.</summary>
internal static class NoValueCodes
{
    /// <summary>Whether a converted value will be stored as a code. A file with none stays in its batch.</summary>
    public static bool IsCode(object? value) => value is double number && Math.Abs(number) is > 998 and < 1e10
        && InputChecks.NoValueCodes.Contains(Math.Round((decimal)number, 6));

    public static void MakeUnknown(IncomingFile file)
    {
        var columns = file.Layout.Table.Values
            .Where(column => column.Kind == ColumnKind.Number && file.Layout.Gives(column.Name)).ToList();
        file.Database.Execute(InputChecks.Macros);
        foreach (var column in columns.Where(column => file.Any($"incoming where is_no_value_code({Exact(column)})")))
        {
            file.Database.Execute($"""
                create or replace temp table coded as
                select source_row, series from incoming
                qualify is_lone_code({Exact(column)}, '{column.Name}', '{column.Unit}',
                  max(size_unless_code({Exact(column)}))
                    over (partition by series, interval_start::date, sign({column.Name})),
                  max(size_unless_code({Exact(column)})) over (partition by series))
                """);
            if (file.Database.Scalar<long>("select count(*) from coded") is > 0 and var count)
            {
                file.Change($"update incoming set {column.Name} = null where (source_row, series) in (from coded)");
                file.UnknownValues += (int)count;
                file.Notes.Add($"A code for no value, such as -9999, leaves {Wording.Count(count, "value")} of "
                    + $"{column.Name} unknown.");
            }
        }
    }

    private static string Exact(ColumnDeclaration column) => $"{column.Name}::{column.SqlType}";
}
