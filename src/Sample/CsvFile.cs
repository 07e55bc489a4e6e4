namespace RseReports.Sample;

/// <summary>Writes the synthetic market's rows cell by cell. No cell needs quoting.</summary>
internal sealed class CsvFile : IDisposable
{
    private static readonly string[] Fractions = ["", ".1", ".2", ".3", ".4", ".5", ".6", ".7", ".8", ".9"];

    private readonly StreamWriter writer;
    private bool isRowStarted;

    public CsvFile(string path, string header)
    {
        writer = new StreamWriter(path, append: false, encoding: null, bufferSize: 1 << 16) { NewLine = "\n" };
        writer.WriteLine(header);
    }

    public long Rows { get; private set; }

    public CsvFile Text(string? text)
    {
        if (isRowStarted)
        {
            writer.Write(',');
        }

        writer.Write(text);
        isRowStarted = true;
        return this;
    }

    public CsvFile Flag(bool flag) => Text(flag ? "true" : "false");

    public CsvFile Date(DateOnly? date) => Text(date?.ToString("O"));

    public CsvFile Instant(SampleHour hour, int minute = 0) => Text(hour.Start.AddMinutes(minute).ToString("s") + "Z");

    /// <summary>To a tenth; empty for null.</summary>
    public CsvFile Number(double? value)
    {
        if (value is not { } known)
        {
            return Text(null);
        }

        // Integers are much faster to format than doubles.
        var tenths = (long)Math.Round(known * 10);
        Text(tenths < 0 ? "-" : "");
        writer.Write(Math.Abs(tenths / 10));
        writer.Write(Fractions[Math.Abs(tenths % 10)]);
        return this;
    }

    public void End()
    {
        writer.WriteLine();
        isRowStarted = false;
        Rows++;
    }

    public void Dispose() => writer.Dispose();
}
