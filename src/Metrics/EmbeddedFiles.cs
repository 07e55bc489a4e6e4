namespace RseReports.Metrics;

/// <summary>The SQL and reference tables compiled into this assembly, by file name.</summary>
internal static class EmbeddedFiles
{
    public static IEnumerable<string> Names =>
        typeof(EmbeddedFiles).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public static string Text(string name) => Text(typeof(EmbeddedFiles), name);

    /// <summary>A file that is compiled into another type's assembly.</summary>
    public static string Text(Type neighbour, string name)
    {
        using var reader = new StreamReader(neighbour.Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not embedded."));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>The rows under a reference table's header. Only the last column may hold a comma.</summary>
    public static IEnumerable<Dictionary<string, string>> Rows(string name)
    {
        var lines = Text(name).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var header = lines[0].Split(',');
        return lines.Skip(1)
            .Select(line => header.Zip(line.Split(',', header.Length).Select(cell => cell.Trim('"'))).ToDictionary());
    }
}
