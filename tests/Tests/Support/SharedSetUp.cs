using RseReports.Pipeline;

namespace RseReports.Tests.Support;

/// <summary>A workplace that is prepared once and kept in memory. Each test gets a copy of its own.</summary>
internal sealed class SharedSetUp(Action<Workplace> prepare)
{
    private readonly Lazy<Dictionary<string, byte[]>> files = new(() =>
    {
        using var place = new Workplace();
        prepare(place);
        return FolderPaths.FilesBelow(place.Files.Root)
            .ToDictionary(file => file, file => File.ReadAllBytes(place.Files[file]));
    });

    /// <summary>Three areas of the synthetic market in its last quarter, in data/raw and in the warehouse.</summary>
    public static SharedSetUp SmallSample { get; } = new(place =>
    {
        place.Run("--target=SampleData --areas=3 --months=3").Succeeded();
        place.Run("--target=Ingest --strict").Succeeded();
    });

    public Workplace Copy()
    {
        var (saved, place) = (files.Value, new Workplace());
        foreach (var (file, bytes) in saved)
        {
            place.Files.Write(file, bytes);
        }

        return place;
    }
}
