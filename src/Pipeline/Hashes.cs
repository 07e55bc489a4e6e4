using System.IO.Hashing;
using System.Security.Cryptography;
using System.Text;

namespace RseReports.Pipeline;

/// <summary>SHA-256 in lower-case hexadecimal.</summary>
internal static class Hashes
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(IEnumerable<KeyValuePair<string, string>> parts) =>
        Of(string.Concat(parts
            .OrderBy(part => part.Key, StringComparer.Ordinal)
            .Select(part => $"{part.Key}\0{part.Value}\0")));

    public static string OfFile(string path) => OfFile(path, checksum: null);

    /// <param name="checksum">Takes the very bytes that were hashed.</param>
    public static string OfFile(string path, NonCryptographicHashAlgorithm? checksum)
    {
        using var file = Open(path);
        return Copy(file, Stream.Null, checksum);
    }

    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);

    /// <summary>Copies a stream, and gives the hash of the very bytes that were copied.</summary>
    public static string Copy(Stream file, Stream target, NonCryptographicHashAlgorithm? checksum = null)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = GC.AllocateUninitializedArray<byte>(1 << 16);
        for (var read = file.Read(buffer); read > 0; read = file.Read(buffer))
        {
            hash.AppendData(buffer, 0, read);
            checksum?.Append(buffer.AsSpan(0, read));
            target.Write(buffer, 0, read);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
