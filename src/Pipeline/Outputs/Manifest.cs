using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest;

namespace RseReports.Pipeline.Outputs;

/// <summary>All that an output folder was made from, and all that it holds. Every hash is SHA-256.</summary>
internal sealed record Manifest
{
    public const string FileName = "manifest.json";
    private const int CurrentFormat = 1;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public int Format { get; init; } = CurrentFormat;

    /// <summary>A <see cref="ReportKind"/> name.</summary>
    public required string Report { get; init; }

    public required bool Synthetic { get; init; }

    public int Edition { get; init; } = 1;

    /// <summary>The editions that this one supersedes, the oldest first.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<EarlierEdition>? Supersedes { get; init; }

    public required RecordedSettings Settings { get; init; }

    public required RecordedProgram Program { get; init; }

    /// <summary>The files that gave rows, and the mappings.</summary>
    public required IReadOnlyList<RawFile> Inputs { get; init; }

    /// <summary>In an area's report, the hashes of the files that hold only other areas' rows.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? UnnamedInputs { get; init; }

    /// <summary>How many other files the data folder held.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int UnreadFiles { get; init; }

    public required IReadOnlyDictionary<string, string> Mappings { get; init; }

    public IReadOnlyDictionary<string, string> Templates { get; init; } = Sorted([]);

    /// <summary>What the report had to leave out for lack of data.</summary>
    public IReadOnlyList<string> MissingData { get; init; } = [];

    public IReadOnlyDictionary<string, string> Outputs { get; init; } = Sorted([]);

    [JsonIgnore]
    public Period Period => Period.Parse(Settings.Period);

    [JsonIgnore]
    public bool IsRelease1 => Program.Version.StartsWith("1.", StringComparison.Ordinal);

    /// <summary>The name of its PDF, page and workbook, without the extension.</summary>
    [JsonIgnore]
    public string? Stem => Path.GetFileNameWithoutExtension(
        Outputs.Keys.FirstOrDefault(file => file.EndsWith(".pdf", StringComparison.Ordinal) && !file.Contains('/')));

    public static SortedDictionary<string, string> Sorted(IEnumerable<KeyValuePair<string, string>> pairs) =>
        new(pairs.ToDictionary(), StringComparer.Ordinal);

    public static Manifest Read(string folder)
    {
        var file = Path.Combine(folder, FileName);
        if (!File.Exists(file))
        {
            throw new InputException($"{folder} is not an output folder: it has no {FileName}.");
        }

        try
        {
            // Read as text, so that a byte order mark added by an editor is no obstacle.
            using var document = JsonDocument.Parse(File.ReadAllText(file));
            var format = document.RootElement.GetProperty("format").GetInt32();
            return format == CurrentFormat
                ? document.Deserialize<Manifest>(Json)!.WithSafePaths(file)
                : throw new InputException(
                    $"{file} has format {format}, and this release reads format {CurrentFormat}. "
                    + "Use the release that wrote it.");
        }
        catch (Exception fault)
            when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException($"{file} is not a manifest of RseReports: {fault.Message}", fault);
        }
    }

    /// <summary>The folder's manifest; null if it has none that can be read.</summary>
    public static Manifest? Find(string folder)
    {
        try
        {
            return Read(folder);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static byte[] Serialize<T>(T value) => [.. JsonSerializer.SerializeToUtf8Bytes(value, Json), (byte)'\n'];

    public byte[] ToBytes() => Serialize(this);

    /// <summary>Everything that the outputs follow from, each part under a name that a user would recognise.</summary>
    public Dictionary<string, string> Causes() => new(
    [
        new("report", Report),
        .. Inputs.Select(file => KeyValuePair.Create($"input file {file.Path}", file.Sha256)),
        new("other areas' files", Hashes.Of(string.Concat(UnnamedInputs ?? []))),
        new("the number of files without rows", $"{UnreadFiles}"),
        .. Mappings.Select(mapping => KeyValuePair.Create($"mapping {mapping.Key}", mapping.Value)),
        .. Templates.Select(template => KeyValuePair.Create($"template {template.Key}", template.Value)),
        .. Settings.Describe().Select(setting => KeyValuePair.Create($"setting {setting.Key}", setting.Value)),
        .. Settings.Additions(),
        new("program version", Program.Version),
        new("program source", Program.SourceSha256),
        new("metric SQL", Program.SqlSha256),
        new("market rules", Program.RulesSha256),
    ]);

    /// <summary>A manifest may come from anybody, and its paths are opened and deleted.</summary>
    private Manifest WithSafePaths(string file)
    {
        List<string?> paths =
        [
            .. Inputs.Select(input => input?.Path), .. Outputs.Keys, .. Templates.Keys,
            Settings.Template ?? "none", Settings.Logo?.Path ?? "none", Settings.Notes?.Path ?? "none",
            Settings.PreviousEdition?.Path ?? "none", Settings.PreviousIssue?.Path ?? "none",
        ];
        var unsafeAt = paths.FindIndex(path => !FolderPaths.IsSafeRelative(path));
        return unsafeAt >= 0
                ? throw new InputException($"{file} names the path '{paths[unsafeAt]}', which leaves its folder.")
            : Inputs.CountBy(input => input.Path).Any(path => path.Value > 1)
                ? throw new InputException($"{file} lists an input file twice.")
            : this;
    }
}

/// <param name="Reason">Why that edition was made, if it says.</param>
internal sealed record EarlierEdition(int Edition, DateOnly Date, string? Reason);
