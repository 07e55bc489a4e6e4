using System.Collections.Concurrent;
using System.Diagnostics;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Web;
using RseReports.Metrics.Base;

namespace RseReports.Tests.Pipeline.Oasis;

/// <param name="Number">Counts the server's requests from 1.</param>
internal sealed record Asked(int Number, string Target, TimeSpan At)
{
    public DateTime Start => Time("startdatetime");

    /// <summary>A group covers one trade date.</summary>
    public DateTime End => IsGroup ? PacificTime.StartOf(PacificTime.TradeDate(Start).AddDays(1)) : Time("enddatetime");

    public bool IsGroup => Target.Contains("/GroupZip?");

    /// <summary>The query's or the group's name.</summary>
    public string Report => this[IsGroup ? "groupid" : "queryname"];

    public string Market => this["market_run_id"];

    public string[] Headers { get; init; } = [];

    public string Days => $"{Start:MM-dd}+{Math.Round((End - Start).TotalDays)}";

    /// <summary>A parameter, or null.</summary>
    public string this[string name] => HttpUtility.ParseQueryString(Target.Split('?')[1])[name];

    /// <summary>The UTC start of each interval that was asked for.</summary>
    public IEnumerable<DateTime> Intervals(int minutes) =>
        Enumerable.Range(0, (int)(End - Start).TotalMinutes / minutes).Select(at => Start.AddMinutes(at * minutes));

    private DateTime Time(string name) => DateTime.SpecifyKind(
        DateTime.ParseExact(this[name], "yyyyMMdd'T'HH:mm'-0000'", null), DateTimeKind.Utc);
}

/// <summary>Synthetic replies in the forms that OASIS is known or said to use.</summary>
internal sealed record Answer(byte[] Body, int Status = 200)
{
    public static Answer HangUp { get; } = new([], Status: 0);

    /// <summary>Takes the request and never replies.</summary>
    public static Answer Silence { get; } = HangUp with { Stalls = true };

    public static Answer NoData { get; } = Error(1000);

    public static Answer Refusal { get; } =
        Text("<html><body><p>CAISO Acceptable Use Policy Violation. Please retry.</p></body></html>");

    public string Headers { get; init; } = "";

    /// <summary>Null sends no length, so that the body ends when the connection does.</summary>
    public long? StatedLength { get; init; } = Body.Length;

    /// <summary>Keeps the connection open after the body, until the client gives up.</summary>
    public bool Stalls { get; init; }

    public static Answer Text(string text) => new(Encoding.UTF8.GetBytes(text));

    public static string ErrorXml(int code) =>
        "<m:OASISReport xmlns:m=\"urn:test\">"
        + $"<m:ERROR><m:ERR_CODE>{code}</m:ERR_CODE><m:ERR_DESC>Reason</m:ERR_DESC></m:ERROR>"
        + "</m:OASISReport>";

    public static Answer Error(int code) => Zip("INVALID_REQUEST.xml", ErrorXml(code));

    /// <summary>The report that was asked for, named as OASIS would. Without rows it is error 1000.</summary>
    public static Answer Table(Asked asked, string header, IEnumerable<string> rows) =>
        string.Concat(rows.Select(row => $"{row}\n")) is { Length: > 0 } text
            ? Zip(
                $"{asked.Start:yyyyMMdd}_{asked.End:yyyyMMdd}_{asked.Report}_{asked.Market ?? "N"}"
                + $"_20250601_10_00_00_v{asked["version"]}.csv",
                $"{header}\n{text}")
            : NoData;

    /// <summary>A load forecast in each hour that was asked for, and stamped with the request's number.</summary>
    public static Answer Rows(Asked asked, Func<DateTime, bool>? keep = null, int mw = 100) =>
        Zip($"20250101_20250102_SLD_FCST_RTM_20250601_10_00_{asked.Number:00}_v1.csv", Csv(asked, keep, mw));

    public static string Csv(Asked asked, Func<DateTime, bool>? keep = null, int mw = 100) =>
        "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,TAC_AREA_NAME,EXECUTION_TYPE,MW\n" + string.Concat(
            asked.Intervals(60)
                .Where(keep ?? (_ => true))
                .Select(hour => $"{hour:s}-00:00,{hour.AddMinutes(15):s}-00:00,AVA,RTPD,{mw}\n"));

    public static Answer Zip(string member, string text)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            // With no clock in it, the same reply has the same bytes.
            var entry = zip.CreateEntry(member, CompressionLevel.NoCompression);
            entry.LastWriteTime = new DateTimeOffset(2025, 6, 1, 10, 0, 0, TimeSpan.Zero);
            using var writer = new StreamWriter(entry.Open());
            writer.Write(text);
        }

        return new(bytes.ToArray());
    }
}

/// <summary>
/// An HTTP server on a free port of 127.0.0.1. It writes to the socket itself, so that it can break off.
/// </summary>
internal sealed class MockOasis : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public MockOasis()
    {
        listener.Start();
        new Thread(Serve) { IsBackground = true }.Start();
    }

    public Uri Address => new($"http://{listener.LocalEndpoint}/oasisapi");

    public Func<Asked, Answer> Answers { get; set; } = asked => Answer.Rows(asked);

    /// <summary>Answers by report or group name. They go before <see cref="Answers"/>.</summary>
    public Dictionary<string, Func<Asked, Answer>> Reports { get; } = [];

    /// <summary>The options that send a run here, without pauses.</summary>
    public string Options => $"--oasis-url={Address} --pause=0";

    public ConcurrentQueue<Asked> Requests { get; } = [];

    public void Dispose() => listener.Dispose();

    private void Serve()
    {
        try
        {
            while (true)
            {
                using var client = listener.AcceptTcpClient();
                Reply(client.GetStream());
            }
        }
        catch (Exception stopped) when (stopped is SocketException or InvalidOperationException)
        {
            // The test is over.
        }
    }

    private void Reply(NetworkStream stream)
    {
        try
        {
            var reader = new StreamReader(stream);
            if (reader.ReadLine()?.Split(' ') is not [_, var target, _])
            {
                return;
            }

            List<string> headers = [];
            while (reader.ReadLine() is { Length: > 0 } header)
            {
                headers.Add(header);
            }

            var asked = new Asked(Requests.Count + 1, target, clock.Elapsed) { Headers = [.. headers] };
            Requests.Enqueue(asked);
            var answer = (target.Contains('?') ? Reports.GetValueOrDefault(asked.Report, Answers) : Answers)(asked);
            if (answer.Status > 0)
            {
                var length = answer.StatedLength is { } stated ? $"Content-Length: {stated}\r\n" : "";
                stream.Write([.. Encoding.ASCII.GetBytes(
                    $"HTTP/1.1 {answer.Status} Mock\r\nConnection: close\r\n{length}{answer.Headers}\r\n"),
                    .. answer.Body]);
            }

            _ = answer.Stalls ? stream.ReadByte() : 0;
        }
        catch (IOException)
        {
            // The client hung up, as it should on a reply that is too large or too slow.
        }
    }
}
