using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using NodaTime;
using RseReports.Metrics;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>A data folder of synthetic files, and the warehouse that it is loaded into.</summary>
internal sealed class TestData : IDisposable
{
    public const string ForecastHeader = "area,source,interval_start,load_mw";

    private readonly TempFolder temp = new();
    private WarehouseFile? warehouse;

    public TestData(string folder = "data") => Folder = Directory.CreateDirectory(temp[folder]).FullName;

    public string Folder { get; }

    /// <summary>As --time-zone gives it, so that only the tests of that question need to answer it.</summary>
    public DateTimeZone? TimeZone { get; set; } = DateTimeZoneProviders.Tzdb["America/Los_Angeles"];

    public TestLog Log { get; private set; } = new();

    public WarehouseFile Warehouse => warehouse ??= WarehouseFile.Open(temp["warehouse.duckdb"], Log);

    public string Warnings => string.Join('\n', Log.Warnings);

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Content)> members)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in members)
            {
                using var member = zip.CreateEntry(name).Open();
                member.Write(content);
            }
        }

        return packed.ToArray();
    }

    public TestData With(string path, params string[] lines) => With(path, Bytes(string.Join('\n', lines) + '\n'));

    public TestData With(string path, byte[] content)
    {
        temp.Write(Path.Combine(Folder, path), content);
        return this;
    }

    /// <summary>Answers, for every file, that what these checks find is right as it is.</summary>
    public TestData Accepting(params string[] checks) =>
        With("answers.yaml", $"accept: [{string.Join(", ", checks)}]");

    public TestData WithParquet(string path, string query)
    {
        Warehouse.Database.Execute($"copy ({query}) to '{Path.Combine(Folder, path)}' (format parquet)");
        return this;
    }

    public TestData Without(string path)
    {
        File.Delete(Path.Combine(Folder, path));
        return this;
    }

    public IngestRequest Request => new(Folder) { TimeZone = TimeZone };

    public IngestResult Ingest(bool strict = false) =>
        Ingestor.Run(Warehouse, Request with { Strict = strict }, Log = new TestLog());

    public Inspection Inspect() => Inspector.Run(Warehouse, Request, Log = new TestLog());

    /// <summary>The message with which ingest stops.</summary>
    public string Refusal(bool strict = false) => Assert.Throws<InputException>(() => Ingest(strict)).Message;

    /// <summary>
    /// Ingests, accepting whatever is asked. Gives the checks that asked, as the questions name them.
    /// </summary>
    public string[] AcceptQuestions()
    {
        var asked = Record.Exception(() => Ingest())?.Message ?? "";
        string[] checks = [.. Regex.Matches(asked, @"accept: \[(\w+)\]").Select(match => match.Groups[1].Value)];
        (checks is [] ? this : Accepting(checks)).Ingest();
        return checks;
    }

    /// <summary>Ingests, then queries.</summary>
    public string[] Load(string sql)
    {
        Ingest();
        return Rows(sql);
    }

    /// <summary>The sorted rows of a query as results spell them.</summary>
    public string[] Rows(string sql) => Encoding.UTF8
        .GetString(ResultCsv.Write(Warehouse.Database.WithReader($"from ({sql}) order by all", ResultTable.Read)))
        .Split('\n')[1..^1];

    public void Dispose()
    {
        warehouse?.Dispose();
        temp.Dispose();
    }
}
