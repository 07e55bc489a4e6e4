using System.Collections.Concurrent;
using System.Diagnostics;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Web;

namespace RseReports.Tests.Pipeline.Oasis;

/// <param name="Number">Counts the server's requests from 1.</param>
internal sealed record Asked(int Number, string Target, TimeSpan At)
{
    public DateTime Start => Time("startdatetime");

    public DateTime End => Time("enddatetime");

    public string Days => $"{Start:MM-dd}+{Math.Round((End - Start).TotalDays)}";

    private DateTime Time(string name) =>
        DateTime.ParseExact(HttpUtility.ParseQueryString(Target.Split('?')[1])[name], "yyyyMMdd'T'HH:mm'-0000'", null);
}

/// <summary>Synthetic replies in the forms that OASIS is known or said to use.</summary>
internal sealed record Answer(byte[] Body, int Status = 200)
{
    public static Answer HangUp { get; } = new([], Status: 0);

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

    /// <summary>A load forecast in each hour that was asked for, and stamped with the request's number.</summary>
    public static Answer Rows(Asked asked, Func<DateTime, bool>? keep = null, int mw = 100) =>
        Zip($"20250101_20250102_SLD_FCST_RTM_20250601_10_00_{asked.Number:00}_v1.csv", Csv(asked, keep, mw));

    public static string Csv(Asked asked, Func<DateTime, bool>? keep = null, int mw = 100) =>
        "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,TAC_AREA_NAME,EXECUTION_TYPE,MW\n" + string.Concat(
            Enumerable.Range(0, (int)(asked.End - asked.Start).TotalHours).Select(hour => asked.Start.AddHours(hour))
                .Where(keep ?? (_ => true))
                .Select(hour => $"{hour:s}-00:00,{hour.AddMinutes(15):s}-00:00,AVA,RTPD,{mw}\n"));

    public static Answer Zip(string member, string text)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var writer = new StreamWriter(zip.CreateEntry(member, CompressionLevel.NoCompression).Open()))
        {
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

            while (reader.ReadLine() is { Length: > 0 })
            {
            }

            var asked = new Asked(Requests.Count + 1, target, clock.Elapsed);
            Requests.Enqueue(asked);
            if (Answers(asked) is { Status: > 0 } answer)
            {
                var length = answer.StatedLength is { } stated ? $"Content-Length: {stated}\r\n" : "";
                stream.Write([.. Encoding.ASCII.GetBytes(
                    $"HTTP/1.1 {answer.Status} Mock\r\n{length}{answer.Headers}\r\n"), .. answer.Body]);
                _ = answer.Stalls ? stream.ReadByte() : 0;
            }
        }
        catch (IOException)
        {
            // The client hung up, as it should on a reply that is too large or too slow.
        }
    }
}
