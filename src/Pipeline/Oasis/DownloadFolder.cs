namespace RseReports.Pipeline.Oasis;

/// <summary>The data folder as one Fetch run holds it. A file appears in it whole, and none is ever replaced.</summary>
internal sealed class DownloadFolder : IDisposable
{
    /// <summary>The <see cref="DayLedger"/>'s place in the data folder.</summary>
    public const string Ledger = ".fetch/complete.csv";

    private readonly string root;
    private readonly string state;
    private readonly FileStream held;

    public DownloadFolder(string root)
    {
        this.root = root;
        state = Directory.CreateDirectory(Path.Combine(root, ".fetch")).FullName;
        held = FilesInUse.Lock(Path.Combine(state, "lock"), $"Another Fetch is writing to {root}. Wait for it to end.");
    }

    public string LedgerPath => Path.Combine(root, Ledger);

    public string LastRequestPath => Path.Combine(state, "last-request");

    public string PartialPath => Path.Combine(Scratch, "reply");

    private string Scratch => Path.Combine(state, "partial");

    /// <summary>Also drops what the attempt before, or a killed run, left behind.</summary>
    public FileStream NewPartial()
    {
        FolderPaths.DeleteIfExists(Scratch);
        Directory.CreateDirectory(Scratch);
        return new FileStream(PartialPath, FileMode.CreateNew, FileAccess.Write);
    }

    /// <summary>Moves the reply into place. Of its name, only the stamp's digits come from the server.</summary>
    /// <returns>The path within the data folder.</returns>
    public string Keep(Chunk chunk, string stamp, string mark = "")
    {
        var (query, period) = chunk;
        var days = $"{period.FirstDay:yyyyMMdd}_{period.LastDay:yyyyMMdd}";
        var stem = $"oasis/{query.Report}/{days}_{query.Name}_{stamp}_v{query.Version}{mark}";
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(root, stem))!);
        for (var copy = 1; ; copy++)
        {
            var name = copy == 1 ? $"{stem}.zip" : $"{stem}-{copy}.zip";
            var path = Path.Combine(root, name);
            if (!Path.Exists(path))
            {
                File.Move(PartialPath, path, overwrite: false);
                return name;
            }

            if (File.Exists(path) && Hashes.OfFile(path) == Hashes.OfFile(PartialPath))
            {
                return name;
            }
        }
    }

    /// <summary>Null for a file that is gone.</summary>
    public long? BytesOf(string name) =>
        new FileInfo(Path.Combine(root, name)) is { Exists: true } file ? file.Length : null;

    public void Dispose()
    {
        using (held)
        {
            FolderPaths.DeleteIfExists(Scratch);
        }
    }
}
