using DuckDB.NET.Data;
using RseReports.Metrics;

namespace RseReports.Pipeline.Warehouse;

/// <summary>The DuckDB file, held by one run at a time. It is a cache: one that cannot be used is made anew.</summary>
internal sealed class WarehouseFile : IDisposable
{
    private const long Mebibyte = 1 << 20;

    private readonly IRunLog log;
    private readonly FileStream held;
    private Database? database;

    private WarehouseFile(string path, IRunLog log)
    {
        (FullPath, this.log) = (Path.GetFullPath(path), log);
        RefuseOtherFile();
        Directory.CreateDirectory(Path.GetDirectoryName(FullPath)!);
        held = FilesInUse.Lock($"{FullPath}.lock", InUse("Another run"));
    }

    public string FullPath { get; }

    public Database Database => database ?? throw new ObjectDisposedException(nameof(WarehouseFile));

    /// <summary>
    /// For unpacked files and spilled work. It is removed after the run, or by the next after a kill.
    /// </summary>
    public string ScratchFolder => $"{FullPath}.scratch";

    public static WarehouseFile Open(string path, IRunLog log)
    {
        WarehouseFile? warehouse = null;
        try
        {
            warehouse = new WarehouseFile(path, log);
            warehouse.Attach();
            return warehouse;
        }
        catch (Exception fault)
        {
            warehouse?.Dispose();
            if (fault is IOException or UnauthorizedAccessException or DuckDBException)
            {
                throw new InputException(
                    $"Cannot open the warehouse {path}: {WarehouseFaults.FirstLine(fault)}", fault);
            }

            throw;
        }
    }

    /// <summary>Does the work, and retries on a new warehouse if a query finds this one damaged.</summary>
    public static T Use<T>(string path, IRunLog log, Func<WarehouseFile, T> work)
    {
        using var warehouse = Open(path, log);
        try
        {
            try
            {
                return work(warehouse);
            }
            catch (Exception fault) when (WarehouseFaults.IsDamage(fault))
            {
                warehouse.ReplaceDamaged(fault);
                return work(warehouse);
            }
        }
        catch (Exception fault) when (fault is not InputException && WarehouseFaults.IsOfMachine(fault))
        {
            var cause = WarehouseFaults.IsFullDisk(fault) ? "The disk is full. Free some space and run again."
                : $"The warehouse {path} cannot finish the work.";
            throw new InputException($"{cause} ({WarehouseFaults.FirstLine(fault)})", fault);
        }
    }

    /// <summary>Whether a path is the warehouse or one of the files kept beside it.</summary>
    public bool Owns(string fullPath) => fullPath.StartsWith(FullPath, StringComparison.Ordinal)
        && fullPath[FullPath.Length..] is "" or ".wal" or ".lock" or ".scratch" or ".damaged";

    /// <summary>Lets DuckDB's memory and threads grow with the data. Larger work spills to disk.</summary>
    public void FitToData()
    {
        Database.Execute($"set memory_limit = '{Math.Clamp(new FileInfo(FullPath).Length / Mebibyte, 800, 1800)}MiB'");
        Database.FitThreads();
    }

    public void Dispose()
    {
        Close();
        FolderPaths.DeleteIfExists(ScratchFolder);
        held.Dispose();
    }

    private void Attach()
    {
        FolderPaths.DeleteIfExists(ScratchFolder);
        Directory.CreateDirectory(ScratchFolder);
        if (!File.Exists(FullPath) || new FileInfo(FullPath).Length == 0)
        {
            MakeNew();
            return;
        }

        try
        {
            Connect();
            var tables = Database.Query("select table_name from information_schema.tables", row => row.GetString(0));
            if (tables.Count > 0 && !tables.Contains(WarehouseSchema.Marker))
            {
                throw NotOurs("is a DuckDB database that this program did not make");
            }

            if (tables.Count == 0 || !Database.Query($"from {WarehouseSchema.Marker}", row => row.GetValue(0))
                .Contains(ProgramVersion.SourceHash))
            {
                log.Stage("New warehouse", "the old one was made by another version of the program");
                MakeNew();
            }
        }
        catch (DuckDBException fault) when (WarehouseFaults.IsLocked(fault))
        {
            throw new InputException(InUse("Another program"), fault);
        }
        catch (DuckDBException fault) when (!WarehouseFaults.IsFullDisk(fault) && !fault.Message.Contains("denied"))
        {
            ReplaceDamaged(fault);
        }
    }

    // Renamed, not deleted: a file that cannot be read cannot be proved to be ours.
    private void ReplaceDamaged(Exception fault)
    {
        Close();
        File.Move(FullPath, $"{FullPath}.damaged", overwrite: true);
        log.Warn($"The warehouse is damaged and will be rebuilt. The old file is now {FullPath}.damaged. "
            + $"({WarehouseFaults.FirstLine(fault)})");
        MakeNew();
    }

    private void MakeNew()
    {
        Close();
        File.Delete($"{FullPath}.wal");
        File.Delete(FullPath);
        Connect();
        WarehouseSchema.Create(Database);
    }

    private void Connect()
    {
        database = Database.OpenFile(FullPath, Path.Combine(ScratchFolder, "spill"), isCache: true);

        // Text columns hold few distinct names, so trying FSST on each only costs time.
        // A checkpoint stops every other writer, so there are few, and each writer compresses its own rows as it goes.
        database.Execute("""
            set disabled_compression_methods = 'fsst';
            set checkpoint_threshold = '256MiB';
            set write_buffer_row_group_count = 1
            """);
        FitToData();
    }

    private void Close()
    {
        database?.Dispose();
        database = null;
    }

    private void RefuseOtherFile()
    {
        // DuckDB takes what follows a ? for the query of a URL, and would put its log in another place.
        if (FullPath.AsSpan(Path.GetPathRoot(FullPath)!.Length).Contains('?'))
        {
            throw new InputException($"A warehouse cannot have a ? in its path: {FullPath}. Give --warehouse another.");
        }

        if (Directory.Exists(FullPath))
        {
            throw NotOurs("is a folder");
        }

        if (File.Exists(FullPath) && Path.GetExtension(FullPath).ToLowerInvariant() is not (".duckdb" or ".ddb")
            && FilesInUse.Head(FullPath, 12) is [_, ..] start && !start.AsSpan().EndsWith("DUCK"u8))
        {
            throw NotOurs("is not a DuckDB file");
        }
    }

    private InputException NotOurs(string what) =>
        new($"{FullPath} {what}, so it is left as it is. Give --warehouse the name of a new file.");

    private string InUse(string user) =>
        $"{user} is using the warehouse {FullPath}. Wait for it to end, or give --warehouse another file.";
}
