using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using RseReports.Build.Packing;
using RseReports.Metrics;
using RseReports.Tests.Support;

namespace RseReports.Tests.Build;

public sealed class PackingTests : IDisposable
{
    private readonly TempFolder files = new();

    [Theory]
    [InlineData("The typeface Inter", "SIL OPEN FONT LICENSE")]
    [InlineData("DuckDB.NET.Bindings", "Stichting DuckDB Foundation")]
    [InlineData("Markdig", "Redistributions in binary form")]
    [InlineData("CsvHelper", "Apache License")]
    [InlineData("OpenMcdf", "Mozilla Public License")]
    [InlineData("Cbc", "Eclipse Public License")]
    public void The_notices_lead_from_each_part_of_this_build_to_its_licence(string part, string words)
    {
        using var dependencies = File.OpenRead(Path.Combine(AppContext.BaseDirectory, Notices.DependencyFile));

        var sections = Regex.Split(new Notices(ReferenceData.Checkout).For(dependencies), @"={40} Text \d+");

        var numbers = Regex.Match(sections[0], $@"\n{part}.*\n.*\n.*: (text (\d+)(, )?)+").Groups[2].Captures;
        Assert.Contains(numbers, number => sections[int.Parse(number.Value)].Contains(words));
    }

    [Fact]
    public void A_package_whose_licence_has_no_text_stops_the_packing()
    {
        var packages = files["packages"].Replace('\\', '/');
        files.Write("build/obj/project.assets.json", $$"""{"packageFolders": {"{{packages}}": {} } }""");
        files.Write("build/Packing/Licences/bundled.csv", "package,part,licence,copyright\n");
        files.Write("packages/odd/1.0/odd.nuspec", """<package><license type="expression">Odd</license></package>""");
        var dependencies = """{"runtimeTarget": {"name": "net"}, "targets": {"net": {"Odd/1.0": {"runtime": {}}}}}""";

        var fault = Assert.Throws<InputException>(
            () => new Notices(files.Root).For(new MemoryStream(Encoding.UTF8.GetBytes(dependencies))));

        Assert.StartsWith("Odd comes without the text of its licence", fault.Message);
    }

    [Fact]
    public void A_zip_holds_one_folder_in_which_only_the_program_is_executable()
    {
        Array.ForEach(["run", "lib/a.dll", "native.pdb"], file => files.Write($"app/{file}", file));

        ProgramZip.Write(files["app"], "run", files["app.zip"]);

        using var zip = ZipFile.OpenRead(files["app.zip"]);
        Assert.Equal(
            ["app/lib/a.dll 100644", "app/run 100755"],
            zip.Entries.Select(entry => $"{entry} {Convert.ToString(entry.ExternalAttributes >>> 16, 8)}"));
    }

    public void Dispose() => files.Dispose();
}
