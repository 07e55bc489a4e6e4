namespace RseReports.Pipeline.Ingest;

/// <summary>Bounds far above real use, beyond which a file is refused. docs/your-data.md states them.</summary>
internal static class Limits
{
    public const long UnpackedBytes = 16L << 30;
    public const long WorkbookBytes = 1L << 30;

    /// <summary>
    /// Market data packs at about 15 to 1. Only files above <see cref="AnyRatioBytes"/> are held to this.
    /// </summary>
    public const int PackingRatio = 200;
    public const long AnyRatioBytes = 64L << 20;
    public const int ArchiveMembers = 10_000;
    public const int ArchiveDepth = 3;
    public const int FolderDepth = 32;
    public const int LineLength = 1 << 20;
    public const int Columns = 1_000;
    public const long SheetCells = 200_000_000;
    public const int Nesting = 32;
    public const int MappingBytes = 256 << 10;
    public const int RowsAboveHeader = 50;
    public const int FirstYear = 2000;
    public const int LastYear = 2099;
    public const int RoundedSeconds = 5;
    public const int AlikeDoubtsListed = 3;

    /// <summary>Two values this close are the same value.</summary>
    public const decimal SameWithin = 0.005m;
}
