using System.IO.Compression;
using System.Text.RegularExpressions;
using RseReports.Tests.Pipeline.Reports;

namespace RseReports.Tests.Support;

/// <summary>A workbook that Explain wrote.</summary>
internal sealed class Workpaper(string path)
{
    public Workpaper(Outcome run)
        : this(run.Succeeded().LastLine)
    {
    }

    public Dictionary<string, List<object[]>> Sheets { get; } = WorkbookTests.Read(File.ReadAllBytes(path));

    /// <summary>An item of its first sheet, or null.</summary>
    public object this[string item] => Sheets["Answer"].SingleOrDefault(row => item.Equals(row[0]))?[1];

    /// <summary>
    /// Has LibreOffice work out copies from which every formula's stored value was removed, so that it cannot just
    /// repeat them.
    /// </summary>
    public static async Task<List<Workpaper>> RecalculateAsync(IReadOnlyList<string> paths, TempFolder folder)
    {
        var copies = paths.Select((path, at) => folder.Write($"blank/{at}.xlsx", File.ReadAllBytes(path))).ToList();
        foreach (var copy in copies)
        {
            await using var zip = await ZipFile.OpenAsync(copy, ZipArchiveMode.Update);
            foreach (var sheet in zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet")))
            {
                await using var part = await sheet.OpenAsync();
                var xml = Regex.Replace(await new StreamReader(part).ReadToEndAsync(), "</f><v>[^<]*</v>", "</f>");
                Assert.DoesNotMatch("</f>(?!</c>)", xml);
                part.SetLength(0);
                await part.WriteAsync(System.Text.Encoding.UTF8.GetBytes(xml));
            }
        }

        await ExternalProgram.RunAsync("soffice",
        [
            $"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}", "--headless",
            "--convert-to", "xlsx", "--outdir", folder["worked"], .. copies,
        ]);
        return [.. paths.Select((_, at) => new Workpaper(folder[$"worked/{at}.xlsx"]))];
    }

    public string Note(string sheet) => (string)Sheets[sheet][0][0];

    public List<object> Column(string sheet, string name) =>
        [.. Sheets[sheet].Skip(2).Select(row => row[Array.IndexOf(Sheets[sheet][1], name)])];

    public string Xml(int sheet)
    {
        using var zip = ZipFile.OpenRead(path);
        using var reader = new StreamReader(zip.GetEntry($"xl/worksheets/sheet{sheet}.xml").Open());
        return reader.ReadToEnd();
    }
}
