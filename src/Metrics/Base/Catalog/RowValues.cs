using System.Data;
using System.Data.Common;

namespace RseReports.Metrics.Base.Catalog;

internal static class RowValues
{
    public static decimal? DecimalOrNull(this DbDataReader row, string column) =>
        row.IsDBNull(column) ? null : row.GetDecimal(column);

    public static double? DoubleOrNull(this DbDataReader row, string column) =>
        row.IsDBNull(column) ? null : row.GetDouble(column);
}
