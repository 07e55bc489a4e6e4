using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Tests.Support;
using SkiaSharp;
using UglyToad.PdfPig;

namespace RseReports.Tests.Pipeline.Runs;

[Trait("Suite", "Full")]
public sealed class PublisherTests : IDisposable
{
    private const string Short = "--target=MonthlyReport --period=2025-03 --template=mine/short.md --out=out";
    private const string Svg = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">""";
    private const string Square = """<rect width="20" height="20" fill="#C00"/>""";

    private readonly Workplace place = new Workplace().WithOneFailure().WithShortTemplate();

    [Theory]
    [InlineData("QuarterlyReport", "png")]
    [InlineData("MonthlyReport", "jpeg")]
    [InlineData("ConformanceStudy", "svg")]
    [InlineData("AreaReport", "png")]
    public void Every_report_bears_the_name_the_logo_and_the_notes_of_the_manual(string target, string format)
    {
        var page = File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "publisher.md"));
        string Example(string language) => Regex.Match(page, $@"```{language}\n([\s\S]*?)```").Groups[1].Value;
        place.Files.Write("cake.config", Example("ini"));
        place.Files.Write("notes.md", Example("markdown"));
        place.Files.Write("logo.svg", Picture(format));

        var file = place.Run($"--target={target} --period=2025-03 --out=out").Succeeded().LastLine;

        using var pdf = PdfDocument.Open(file);
        var html = File.ReadAllText(Path.ChangeExtension(file, "html"));
        var printed = string.Join(' ', pdf.GetPages().SelectMany(each => each.GetWords()));
        Assert.All([printed, html.Replace("&#39;", "'"), place.Read("out/report.md")], text => Assert.Matches(
            "(?s)Market Analysis Group.*Author's note.*Cedar Creek.*Recommendations.*Author's note.*peaking", text));
        Assert.Equal("Market Analysis Group", pdf.Information.Author);
        Assert.Equal(format == "svg" ? 0 : 1, pdf.GetPage(1).GetImages().Count());
        Assert.Contains($"src=\"data:image/{format}", html);
        Assert.Contains($"![Logo](publisher/logo.{format})", place.Read("out/report.md"));
        Assert.Equal(Picture(format), File.ReadAllBytes(place.Files[$"out/publisher/logo.{format}"]));
    }

    [Theory]
    [InlineData("png")]
    [InlineData("svg")]
    public void The_folder_alone_reproduces_and_an_edited_copy_is_found_out(string format)
    {
        place.Files.Write("own/mark", Picture(format));
        place.Files.Write("own/said.txt", "# Cost\nToo high.");
        place.Run($"{Short} --logo=own/mark --notes=own/said.txt", "--publisher=Müller & <Co>").Succeeded();
        Directory.Delete(place.Files["own"], recursive: true);

        // The auditor's own settings play no part.
        place.Files.Write("cake.config", "[Report]\nPublisher=Auditor\nLogo=none.png\n");
        Assert.Contains("nothing checks them", place.Run("--target=Reproduce --report=out").Succeeded().Output);
        Assert.Contains("ller &amp; &lt;Co&gt;", place.Read("out/monthly-2025-03.html"));

        place.Edit("out/publisher/notes.md", "high", "low");
        var tampered = place.Run("--target=Reproduce --report=out");
        Assert.Equal(1, tampered.ExitCode);
        Assert.Contains("publisher/notes.md", tampered.Output + tampered.Errors);
    }

    [Fact]
    public void A_change_to_the_notes_makes_the_report_anew_and_without_them_no_trace_is_left()
    {
        place.Run(Short).Succeeded();
        var plain = place.Contents("out");
        place.Files.Write("notes.md", "First thought.");
        place.Run($"{Short} --notes=notes.md").Succeeded();
        place.Files.Write("notes.md", "Second thought.");
        place.Run($"{Short} --notes=notes.md").Succeeded();
        Assert.Contains("Second thought.", place.Read("out/report.md"));

        place.Run(Short).Succeeded();
        Assert.Equal(plain, place.Contents("out"));
        Assert.DoesNotMatch("\"(publisher|logo|notes)\"", place.Read("out/manifest.json"));
    }

    [Fact]
    public void Each_report_of_a_release_has_them_and_so_has_each_area()
    {
        place.Files.Write("logo.png", Picture("png"));
        place.Files.Write("notes.md", "Ours.");

        place.Run(
            "--target=Release --period=2025-03 --partial --area-reports=all --out=release --publisher=Desk "
            + "--logo=logo.png " + string.Join(' ', "monthly quarterly area".Split(' ')
                .Select(kind => $"--{kind}-template=mine/short.md --{kind}-notes=notes.md"))).Succeeded();

        Assert.All(["monthly-2025-03", "quarterly-2025-Q1", "area-NORTH-2025-03"], stem =>
        {
            Assert.Matches(@"(?s)data:image/png.*Desk.*Ours\.", place.Read($"release/{stem}.html"));
            using var zip = ZipFile.OpenRead(place.Files[$"release/{stem}.zip"]);
            Assert.Equal(2, zip.Entries.Count(entry => entry.FullName.StartsWith("publisher/")));
        });
    }

    [Theory]
    [InlineData("--logo=bad", "GIF89a", "The logo bad is not a PNG, JPEG or SVG picture")]
    [InlineData("--logo=bad", Svg, "is a damaged SVG")]
    [InlineData("--logo=bad", $"{Svg}</svg>", "shows nothing")]
    [InlineData("--logo=bad", $"""{Svg}<g id="a"><use href="#a"/></g></svg>""", "The logo bad")]
    [InlineData("--logo=absent", "", "which is no file")]
    [InlineData("--notes=bad", "PK\u0003\u0004\0", "are not plain text")]
    [InlineData("--notes=absent", "", "which is no file")]
    public void A_bad_file_is_refused_before_any_data_is_read(string option, string content, string message)
    {
        place.Files.Write("bad", content);

        place.Run($"{Short} {option}").Refused(message);

        Assert.False(File.Exists(place.Files["artifacts/warehouse.duckdb"]));
    }

    [Fact]
    public void A_picture_that_is_cut_short_is_refused()
    {
        place.Files.Write("logo.png", Picture("png")[..^30]);

        place.Run($"{Short} --logo=logo.png").Refused("damaged or cut short");
    }

    [Fact]
    public void An_svg_loses_its_scripts_and_its_references_to_other_files()
    {
        place.Files.Write("beside.png", Picture("png"));
        place.Files.Write("logo.svg", $"""
            {Svg}<script>run()</script><g onload="run()">{Square}</g>
            <image href="{place.Files["beside.png"]}" width="9" height="9"/></svg>
            """);

        var run = place.Run($"{Short} --logo=logo.svg").Succeeded();

        var embedded = Regex.Match(place.Read("out/monthly-2025-03.html"), "svg\\+xml;base64,([^\"]*)").Groups[1].Value;
        Assert.DoesNotMatch("run|beside", Encoding.UTF8.GetString(Convert.FromBase64String(embedded)));
        Assert.Contains("refers to other files", run.Errors);
        using var pdf = PdfDocument.Open(run.LastLine);
        Assert.Empty(pdf.GetPage(1).GetImages());
    }

    [Fact]
    public void The_templates_are_copied_out_whole_and_no_edit_is_overwritten()
    {
        place.Run("--target=CopyTemplates").Succeeded();
        Assert.Equal(place.Contents(BuiltInTemplates.Folder), place.Contents("templates"));

        place.Edit("templates/monthly.md", "# Summary", "# In brief");
        File.Delete(place.Files["templates/palette.yaml"]);
        var again = place.Run("--target=CopyTemplates").Succeeded().Output;
        place.Run("--target=MonthlyReport --period=2025-03 --template=templates/monthly.md --out=out").Succeeded();

        Assert.Matches(@"(?s)Kept your monthly\.md.*Files copied: 1\.", again);
        Assert.Contains("In brief", place.Read("out/report.md"));
    }

    public void Dispose() => place.Dispose();

    private static byte[] Picture(string format)
    {
        using var bitmap = new SKBitmap(40, 20);
        bitmap.Erase(SKColors.Teal);
        return format == "svg"
            ? Encoding.UTF8.GetBytes($"{Svg}{Square}</svg>")
            : bitmap.Encode(Enum.Parse<SKEncodedImageFormat>(format, ignoreCase: true), 90).ToArray();
    }
}
