using RseReports.Metrics.Base.Catalog;

namespace RseReports.Tests.Support;

internal static class ExpectedResults
{
    /// <summary>
    /// The same rows, and the expected columns within a tolerance. Neither text may hold quoted commas.
    /// </summary>
    public static void AssertAgree(string expectedFile, string actualCsv, double tolerance = 0.01)
    {
        var name = Path.GetFileNameWithoutExtension(expectedFile);
        var keys = MetricCatalog.BuiltIn.Results.Single(result => result.ResultName == name).Keys;
        var expected = Parse(File.ReadAllText(expectedFile), keys);
        var actual = Parse(actualCsv, keys);

        Assert.NotEmpty(expected);
        Assert.Equal(expected.Keys.Order(), actual.Keys.Order());
        foreach (var (key, row) in expected)
        {
            foreach (var (column, value) in row)
            {
                var found = actual[key][column];
                var agrees = double.TryParse(value, out var a) && double.TryParse(found, out var b)
                    ? Math.Abs(a - b) <= tolerance
                    : value == found;
                Assert.True(
                    agrees, $"{Path.GetFileName(expectedFile)}, {key}, {column}: expected '{value}', found '{found}'");
            }
        }
    }

    private static Dictionary<string, Dictionary<string, string>> Parse(string csv, IReadOnlyList<string> keys)
    {
        var lines = csv.ReplaceLineEndings("\n")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(','))
            .ToList();
        return lines.Skip(1)
            .Select(cells => lines[0].Zip(cells).ToDictionary())
            .ToDictionary(row => string.Join(' ', keys.Select(key => row[key])));
    }
}
