using System.Data.Common;

namespace RseReports.Metrics.Base.Catalog;

internal static class RowValues
{
    public static decimal? DecimalOrNull(this DbDataReader row, int column) =>
        row.IsDBNull(column) ? null : row.GetDecimal(column);
}
