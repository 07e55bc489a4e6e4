using System.Globalization;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Outputs;

/// <summary>A result as an output folder holds it. The catalog supplies nothing but its keys.</summary>
/// <param name="Header">Empty if the folder has no such result.</param>
internal sealed record ResultFile(string Name, string[] Header, int[] Keys, IReadOnlyList<string[]> Rows)
{
    /// <summary>The positions of the columns that are no keys.</summary>
    public int[] Values => [.. Enumerable.Range(0, Header.Length).Except(Keys)];

    public static ResultFile Read(string name, string file) =>
        File.Exists(file) ? Read(name, file, () => File.OpenText(file), onlyColumns: null) : new(name, [], [], []);

    public static ResultFile Read(string name, string place, Func<TextReader> open, string[]? onlyColumns)
    {
        if (DelimitedText.Rows(open, ',').Select(line => line.Cells).FirstOrDefault() is not { } written)
        {
            return new(name, [], [], []);
        }

        if (written.CountBy(column => column).FirstOrDefault(column => column.Value > 1).Key is { } twice)
        {
            throw new InputException($"{place}, row 1: the column {twice} is there twice.");
        }

        string[] header = [.. written.Intersect(onlyColumns ?? written)];
        var kept = Array.ConvertAll(header, column => Array.IndexOf(written, column));

        var declared = MetricCatalog.BuiltIn.Result(name) is { IsPublic: true } known ? known.Keys : null;
        var keys = declared?.All(header.Contains) == true ? declared : header;
        List<string[]> rows = [];
        var result = new ResultFile(name, header, [.. keys.Select(key => Array.IndexOf(header, key))], rows);
        HashSet<string> seen = [];
        foreach (var line in DelimitedText.Rows(open, ',').Skip(1))
        {
            var cells = line.Cells;
            if (cells.Length != written.Length)
            {
                throw new InputException(
                    $"{place}, row {line.Number}: it has {cells.Length} values for {written.Length} columns.");
            }

            rows.Add(Array.ConvertAll(kept, at => cells[at]));
            if (!seen.Add(result.KeyOf(rows[^1])))
            {
                throw new InputException(
                    $"{place}, row {line.Number}: the key {result.KeyOf(rows[^1])} is there twice.");
            }
        }

        return result;
    }

    /// <summary>
    /// Reports before 2.0 also hold tables whose keys this program does not know. Keys always came first, so they are
    /// taken to be the fewest first columns that tell the rows of each file apart.
    /// </summary>
    public static (ResultFile Before, ResultFile After) WithInferredKeys(ResultFile before, ResultFile after)
    {
        static int Needed(ResultFile file) => Enumerable.Range(1, file.Header.Length).FirstOrDefault(count =>
            file.Rows.DistinctBy(row => string.Join('\0', row[..count])).Count() == file.Rows.Count);
        ResultFile Keyed(ResultFile file, int count) =>
            file with { Keys = [.. Enumerable.Range(0, Math.Min(count, file.Header.Length))] };

        var count = Math.Max(Needed(before), Needed(after));
        return (Keyed(before, count), Keyed(after, count));
    }

    public static decimal? Number(string? text)
    {
        const NumberStyles plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return decimal.TryParse(text, plain, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < decimal.MaxValue / 2 ? number : null;
    }

    public static DateOnly TradeDate(string instant) =>
        PacificTime.TradeDate(DateTimeOffset.Parse(instant).UtcDateTime);

    public string KeyOf(string[] row) => Describe(row, Keys);

    /// <summary>Some cells of a row, as <c>area=NWMT; month=2025-01</c>.</summary>
    public string Describe(string[] row, int[] columns) =>
        string.Join("; ", columns.Select(column => $"{Header[column]}={row[column]}"));

    /// <summary>A column's cells; none if there is no such column.</summary>
    public IEnumerable<string> Cells(string column) =>
        Array.IndexOf(Header, column) is >= 0 and var at ? Rows.Select(row => row[at]) : [];

    public ResultFile Where(Func<string[], bool> keeps) => this with { Rows = [.. Rows.Where(keeps)] };
}
