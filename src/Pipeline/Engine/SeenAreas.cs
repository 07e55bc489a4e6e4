using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// The table of every area code in any input table. Most metrics rest on it, so its fingerprint is that of its rows:
/// new data for the same areas does not make them run again.
/// </summary>
internal static class SeenAreas
{
    private const string Table = "seen_areas";

    /// <summary>Brings the table up to date, and gives its name and fingerprint.</summary>
    public static KeyValuePair<string, string> Update(
        Database database, StageLedger ledger, IReadOnlyDictionary<string, string> inputFingerprints)
    {
        if (ledger.ReasonToRun(Table, inputFingerprints) is not null)
        {
            var codes =
                from table in InputTables.All
                from column in table.Columns
                where column.Kind == ColumnKind.Area
                select $"select distinct {column.Name} as area from {table.Name} where {column.Name} is not null";
            database.InTransaction(() =>
            {
                database.Execute($"create or replace table main.{Table} as {string.Join(" union ", codes)}");
                ledger.Record(Table, inputFingerprints);
            });
        }

        var areas = database.Query($"from main.{Table} order by area", row => row.GetString(0));
        return new(Table, Hashes.Of(string.Join('\0', areas)));
    }
}
