using DuckDB.NET.Data;
using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Warehouse;

internal sealed class TableAppender(DuckDBAppender appender) : ITableWriter
{
    private IDuckDBAppenderRow? row;

    private IDuckDBAppenderRow Current => row ?? throw new InvalidOperationException("Call Row() first.");

    public ITableWriter Row() => Continue(appender.CreateRow());

    public ITableWriter Add(string? value) => Continue(Current.AppendValue(value));

    public ITableWriter Add(double? value) => Continue(Current.AppendValue(value is double.NaN ? null : value));

    public ITableWriter Add(int? value) => Continue(Current.AppendValue(value));

    public ITableWriter Add(bool? value) => Continue(Current.AppendValue(value));

    public ITableWriter Add(DateTime? instant) => Continue(Current.AppendValue(instant));

    public ITableWriter Add(DateOnly? value) => Continue(Current.AppendValue(value));

    public void End() => Current.EndRow();

    public void Dispose() => appender.Dispose();

    private TableAppender Continue(IDuckDBAppenderRow next)
    {
        row = next;
        return this;
    }
}
