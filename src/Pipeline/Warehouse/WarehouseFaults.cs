using System.Text.RegularExpressions;
using DuckDB.NET.Data;

namespace RseReports.Pipeline.Warehouse;

/// <summary>
/// Tells a full disk or a damaged file from a bad query. DuckDB marks most of them only in its message.
/// </summary>
internal static partial class WarehouseFaults
{
    public static bool IsFullDisk(Exception fault) => Says(fault, FullDisk());

    public static bool IsOutOfMemory(Exception fault) => Says(fault, OutOfMemory());

    public static bool IsLocked(Exception fault) => Says(fault, Locked());

    public static bool IsDamage(Exception fault) => !IsFullDisk(fault) && Says(fault, Damage());

    /// <summary>Whether the fault lies with the machine or the warehouse, whichever file was being read.</summary>
    public static bool IsOfMachine(Exception fault) => IsFullDisk(fault) || IsOutOfMemory(fault) || IsDamage(fault);

    public static string FirstLine(Exception fault) => fault.Message.Split('\n')[0].Trim();

    private static bool Says(Exception? fault, Regex pattern) => fault is not null
        && ((fault is DuckDBException or IOException && pattern.IsMatch(fault.Message))
            || Says(fault.InnerException, pattern));

    [GeneratedRegex(
        "No space left on device|not enough space on the disk|quota exceeded|File too large", RegexOptions.IgnoreCase)]
    private static partial Regex FullDisk();

    [GeneratedRegex("^Out of Memory Error")]
    private static partial Regex OutOfMemory();

    [GeneratedRegex("Could not set lock|used by another process|already open in")]
    private static partial Regex Locked();

    [GeneratedRegex(
        "Corrupt database file|Data Corruption Error|Could not read (all|enough) bytes|^Serialization Error")]
    private static partial Regex Damage();
}
