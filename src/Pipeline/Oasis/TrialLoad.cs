using System.Globalization;
using System.IO.Compression;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Oasis;

/// <summary>What ingest makes of one download, alone in a temporary warehouse.</summary>
/// <param name="Findings">Each member's header, and what was loaded or why not.</param>
/// <param name="Columns">What each column holds: enough to mend a mapping, without the rows.</param>
internal sealed record TrialLoad(bool Loads, IReadOnlyList<string> Findings, IReadOnlyList<string> Columns)
{
    private const int MembersShown = 4;
    private const int WordsShown = 12;
    private const int TimesShown = 4;

    public static TrialLoad Of(string dataFolder, string name)
    {
        using var scratch = new ScratchFolder();
        var quiet = new QuietLog();
        var request = new IngestRequest(dataFolder) { OnlyFiles = new HashSet<string> { name } };
        var file = WarehouseFile.Use(scratch["trial.duckdb"], quiet, warehouse =>
            new WarehouseUpdate(warehouse, request, quiet, stopAtFaults: false).Run().Single());

        List<string> findings = [];
        List<string> columns = [];
        using var zip = ZipFile.OpenRead(Path.Combine(dataFolder, name));
        foreach (var entry in zip.Entries.Where(entry => entry.Name != "").Take(MembersShown))
        {
            // The reply has passed the limits on unpacking already.
            entry.ExtractToFile(scratch["member"], overwrite: true);
            var rows = TextSheet.Read(scratch["member"], ReplyReader.Head(scratch["member"])).Rows();
            var header = rows.FirstOrDefault()?.Cells ?? [];
            findings.Add($"Header of {entry.Name}: {string.Join(',', header)}");
            columns.AddRange(Describe(header, rows.Skip(1)));
        }

        findings.AddRange(file.Problems.Take(MembersShown).Concat(file.Sources.SelectMany(Describe).Distinct()));
        string Public(string line) => Wording.OneLine(line.Replace(dataFolder, "").Replace(scratch.Root, ""));
        var loads = file.Problems.Count == 0
            && file.Sources.Any(source => source.RowsLoaded > 0)
            && file.Sources.All(source => source.SetAside is null);
        return new TrialLoad(loads, [.. findings.Select(Public)], [.. columns.Select(Public)]);
    }

    private static IEnumerable<string> Describe(Source source) => source switch
    {
        { SetAside: { } reason } => source.Remarks().Prepend(reason),
        { Table: null } => source.Remarks(),
        _ => source.Remarks().Prepend($"{Wording.Count(source.RowsLoaded, "row")} for {source.Table}, by the "
            + $"{(source.IsConfirmed == false ? "unconfirmed " : "")}mapping {source.Mapping}."),
    };

    private static IEnumerable<string> Describe(string[] header, IEnumerable<RawRow> rows)
    {
        var columns = Array.ConvertAll(header, _ => new HashSet<string>());
        foreach (var row in rows)
        {
            for (var index = 0; index < columns.Length; index++)
            {
                columns[index].Add(row[index]);
            }
        }

        return header.Zip(columns, (title, values) => $"Column {title}: {Describe(values)}");
    }

    private static string Describe(HashSet<string> values)
    {
        var numbers = values.ToLookup(value =>
            double.TryParse(value, CultureInfo.InvariantCulture, out var number) ? number : (double?)null);
        var words = numbers[null].Order(StringComparer.Ordinal).Select(Wording.Quote).ToList();
        var shown = numbers[null].Any(word => word is [>= '0' and <= '9', ..]) ? TimesShown : WordsShown;
        var range = numbers.Min(number => number.Key) is { } least
            ? $"numbers from {least} to {numbers.Max(number => number.Key)}"
            : "";
        return string.Join("; ", new[] { range, Wording.Some(words, shown) }.Where(part => part != ""));
    }

    private sealed class QuietLog : IRunLog
    {
        public void Info(string message)
        {
        }

        public void Warn(string message)
        {
        }

        public void Stage(string name, string reason)
        {
        }

        public void Progress(long done, long total)
        {
        }
    }
}
