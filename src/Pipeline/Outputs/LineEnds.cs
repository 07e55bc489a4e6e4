using System.Security.Cryptography;

namespace RseReports.Pipeline.Outputs;

/// <summary>Tells a file whose line ends were turned, as git does on Windows, from one that was edited.</summary>
internal static class LineEnds
{
    public const string Only = "only in its line ends";

    public const string Advice = "Git changes line ends unless it is told not to. Put the line \"* -text\" in the "
        + "repository's .gitattributes, then commit the original files again, or check the release's zip files.";

    /// <summary>Whether the file has this hash once every line ends in LF, or every line in CR LF.</summary>
    public static bool Explain(string path, string hash)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        using var unix = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var windows = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

        // Latin-1 keeps every byte as it is.
        using var reader = new StreamReader(file, System.Text.Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        var buffer = new char[1 << 16];
        for (var read = reader.Read(buffer); read > 0; read = reader.Read(buffer))
        {
            var text = new string(buffer, 0, read);
            while (text[^1] == '\r' && reader.Read() is >= 0 and var next)
            {
                text += (char)next;
            }

            text = text.Replace("\r\n", "\n");
            unix.AppendData(reader.CurrentEncoding.GetBytes(text));
            windows.AppendData(reader.CurrentEncoding.GetBytes(text.Replace("\n", "\r\n")));
        }

        return new[] { unix, windows }.Any(turned => Convert.ToHexStringLower(turned.GetCurrentHash()) == hash);
    }
}
