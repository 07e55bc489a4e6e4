namespace RseReports.Metrics.Base.Catalog;

/// <summary>Appends rows, value by value in column order: <c>writer.Row().Add(area).Add(mw).End()</c>.</summary>
internal interface ITableWriter : IDisposable
{
    ITableWriter Row();

    ITableWriter Add(string? value);

    /// <summary>For a DOUBLE column. NaN is stored as unknown.</summary>
    ITableWriter Add(double? value);

    ITableWriter Add(int? value);

    ITableWriter Add(bool? value);

    ITableWriter Add(DateTime? instant);

    ITableWriter Add(DateOnly? value);

    void End();
}
