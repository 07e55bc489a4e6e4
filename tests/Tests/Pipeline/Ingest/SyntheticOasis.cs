namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>
/// Synthetic OASIS files. They follow the documented names, and are no evidence of what the service sends.
/// </summary>
internal static class SyntheticOasis
{
    public const string Start = "2025-01-01T08:00:00-00:00";
    public const string Quarter = $"{Start},2025-01-01T08:15:00-00:00";
    public const string Times = "INTERVAL_START_GMT,INTERVAL_END_GMT";

    public static string Name(string report, int day = 2) =>
        $"20250101_20250102_{report}_N_202501{day:00}_10_00_00_v1.csv";

    /// <summary>
    /// The same rows as an XML report. Columns from <paramref name="nestedFrom"/> on become DATA items.
    /// </summary>
    public static string Xml(string report, string[] csv, int nestedFrom = int.MaxValue)
    {
        var names = csv[0].Split(',');
        var rows = csv.Skip(1).Select(line => string.Concat(line.Split(',').Select((cell, column) => column < nestedFrom
            ? $"<{names[column]}>{cell}</{names[column]}>"
            : $"<DATA><DATA_ITEM>{names[column]}</DATA_ITEM><VALUE>{cell}</VALUE></DATA>")));
        return $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <OASISReport xmlns="http://www.caiso.com/soa/OASISReport_v1.xsd"><MessagePayload><RTO><REPORT_ITEM>
            <REPORT_HEADER><REPORT>{report}</REPORT><UOM>MW</UOM></REPORT_HEADER>
            {string.Join('\n', rows.Select(row => $"<REPORT_DATA>{row}</REPORT_DATA>"))}
            </REPORT_ITEM></RTO></MessagePayload></OASISReport>
            """;
    }
}
