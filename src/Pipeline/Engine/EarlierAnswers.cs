using System.Text;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// The rows that a report's queries gave in its last run. A template asks hundreds of small ones, and an edit changes
/// few of them. They are used only while the data, the settings and the program are all the same.
/// </summary>
internal sealed class EarlierAnswers
{
    private const int MostCells = 50_000;

    private readonly Database database;
    private readonly (string, object?)[] owner;
    private readonly Dictionary<string, ResultTable> earlier = [];
    private readonly Dictionary<string, ResultTable> given = [];

    /// <param name="madeFrom">A hash of everything that any answer could depend on.</param>
    public EarlierAnswers(Database database, string report, string madeFrom)
    {
        (this.database, owner) = (database, [("report", report), ("made_from", madeFrom)]);
        const string Saved = "select content from store.answers where report = $report and made_from = $made_from";
        foreach (var content in database.Query(Saved, row => ReadAll(row.GetStream(0)), owner))
        {
            using var reader = new BinaryReader(new MemoryStream(content));
            while (reader.BaseStream.Position < content.Length)
            {
                earlier.Add(reader.ReadString(), BinaryRows.ReadTable(reader));
            }
        }
    }

    /// <param name="ask">Runs the query, if its rows are not known.</param>
    public ResultTable To(string sql, IEnumerable<(string Name, object? Value)> parameters, Func<ResultTable> ask)
    {
        object?[] question = [sql, .. parameters.SelectMany(parameter => new[] { parameter.Name, parameter.Value })];
        var key = Hashes.Of(Written(writer => BinaryRows.Write(writer, question)));
        var table = given.GetValueOrDefault(key) ?? earlier.GetValueOrDefault(key) ?? ask();
        if ((long)table.Rows.Count * table.Columns.Count <= MostCells)
        {
            given[key] = table;
        }

        return table;
    }

    /// <summary>Keeps this run's answers in place of the last run's, if it had a new one.</summary>
    public void Save()
    {
        if (given.Keys.All(earlier.ContainsKey))
        {
            return;
        }

        var content = Written(writer =>
        {
            foreach (var (key, table) in given)
            {
                writer.Write(key);
                BinaryRows.Write(writer, table);
            }
        });
        database.InTransaction(() =>
        {
            database.Execute("delete from store.answers where report = $report", owner[0]);
            database.Execute(
                "insert into store.answers values ($report, $made_from, $content)", [.. owner, ("content", content)]);
        });
    }

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream, Encoding.UTF8);
        write(writer);
        return stream.ToArray();
    }

    private static byte[] ReadAll(Stream blob)
    {
        var content = new byte[blob.Length];
        blob.ReadExactly(content);
        return content;
    }
}
