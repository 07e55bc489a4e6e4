using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Publishing.Site;

namespace RseReports.Benchmarks.Scale;

/// <summary>The site for three years of releases, against one monthly report.</summary>
internal static partial class SiteArchive
{
    private const int Months = 36;

    public static bool Measure()
    {
        using var files = new SyntheticFiles();
        var folder = files.Scratch.Root;
        var board = new Scoreboard($"{Months} monthly and {Months / 3} quarterly reports of 23 synthetic areas");
        MeasuredRun.Of(folder, "--target=Ingest", "--data=data");
        var report = MeasuredRun.Of(folder, "--target=MonthlyReport", "--data=data", "--out=monthly");
        MeasuredRun.Of(folder, "--target=QuarterlyReport", "--data=data", "--out=quarterly");
        for (var back = 0; back < Months; back++)
        {
            foreach (var kind in back % 3 == 0 ? ["monthly", "quarterly"] : (string[])["monthly"])
            {
                Backdate(
                    files.Scratch[kind], back, Directory.CreateDirectory(files.Scratch[$"releases/{back}"]).FullName);
            }
        }

        var runs = Enumerable.Range(0, MeasuredRun.Repeats)
            .Select(turn => MeasuredRun.Of(folder, "--target=Site", "--releases=releases", $"--out=site-{turn}"))
            .ToList();
        var seconds = MeasuredRun.Median(runs.Select(run => run.Seconds));
        var site = new DirectoryInfo(files.Scratch["site-0"]).EnumerateFiles("*", SearchOption.AllDirectories);
        board.Add("MonthlyReport from the loaded warehouse", report.Seconds, "s");
        board.Add($"Site ({seconds:0.0} s)", seconds / report.Seconds, "times that", atMost: 1);
        board.Add("Its peak memory", runs.Max(run => run.PeakGibibytes), "GiB", atMost: 1);
        board.Add("Its size", site.Sum(file => file.Length) / 1e6, "MB");
        return board.AllMet;
    }

    /// <summary>
    /// Zips a copy of a report with its dates moved back, as making each would take a quarter of an hour.
    /// </summary>
    private static void Backdate(string report, int months, string release)
    {
        var manifest = Manifest.Read(report);
        var (first, last) = (manifest.Period.FirstDay.AddMonths(-months), manifest.Period.LastDay.AddMonths(-months));
        var period = new Period(first, Period.MonthOf(last).LastDay);
        var stem = manifest.Stem!.Replace(manifest.Period.Name, period.Name);
        using var zip = ZipFile.Open(Path.Combine(release, $"{stem}.zip"), ZipArchiveMode.Create);
        string Add(string name, byte[] bytes)
        {
            using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
            entry.Write(bytes);
            return Hashes.Of(bytes);
        }

        var outputs = manifest.Outputs.Keys.Select(file => (Name: file.Replace(manifest.Stem, stem), Bytes:
                SiteData.Files.Contains(file)
                    ? Moved(Path.Combine(report, file), months)
                    : File.ReadAllBytes(Path.Combine(report, file))))
            .ToDictionary(file => file.Name, file => Add(file.Name, file.Bytes));
        var settings = manifest.Settings with { Period = period.Name, Date = period.LastDay.AddDays(1) };
        Add(Manifest.FileName, (manifest with { Settings = settings, Outputs = outputs }).ToBytes());
    }

    // Not every month has the days after the 28th.
    private static byte[] Moved(string file, int months) => Encoding.UTF8.GetBytes(Month().Replace(
        string.Concat(File.ReadLines(file).Where(line => !LateDay().IsMatch(line)).Select(line => $"{line}\n")),
        month => $"{DateOnly.Parse($"{month.Value}-01").AddMonths(-months):yyyy-MM}"));

    [GeneratedRegex(@"(?<=,)20\d\d-\d\d")]
    private static partial Regex Month();

    [GeneratedRegex(@",20\d\d-\d\d-(29|3)")]
    private static partial Regex LateDay();
}
