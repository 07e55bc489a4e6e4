using System.Globalization;
using CsCheck;
using NodaTime;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

public class ValueTests
{
    [Theory]
    [InlineData("1,234", '.', 1234)]
    [InlineData("1,234", ',', 1.234)]
    [InlineData("1'234.5", '.', 1234.5)]
    [InlineData("−3", null, -3)]
    [InlineData("3.5-", '.', -3.5)]
    [InlineData("($1,000.00)", '.', -1000)]
    [InlineData("12 MW", null, 12)]
    public void A_number_is_read_by_its_files_decimal_mark(string text, char? mark, double expected) =>
        Assert.Equal((decimal)expected, Numbers.Read(text, mark));

    [Theory]
    [InlineData("1,23,456.7")]
    [InlineData("1.2.3")]
    [InlineData("(5")]
    [InlineData("-5-")]
    [InlineData("5%")]
    [InlineData("5 kW")]
    [InlineData("1 2")]
    [InlineData(".")]
    public void What_is_nearly_a_number_is_refused(string text) =>
        Assert.Throws<FormatException>(() => Numbers.Read(text, '.'));

    [Fact]
    public void A_number_in_any_style_is_read_back_and_never_proves_the_wrong_mark() =>
        Gen.Select(Gen.Long[-99_999_999_999, 99_999_999_999], Gen.Int[0, 8],
            Gen.Int[0, 4], OneOf(".,", ",.", ", ", ".", ",")).Check(2000, drawn =>
            {
                var (digits, shortened, decimals, marks) = drawn;
                var number = digits / (long)Math.Pow(10, shortened) / (decimal)Math.Pow(10, decimals);
                var style = new NumberFormatInfo
                {
                    NumberDecimalSeparator = marks[..1],
                    NumberGroupSeparator = marks[1..],
                };
                var text = number.ToString($"N{decimals}", style);
                Assert.Equal(number, Numbers.Read(text, marks[0]));
                Assert.Equal(marks[0], Numbers.ProvenMark(text) ?? marks[0]);
            });

    [Fact]
    public void Every_hour_of_a_year_is_some_hour_ending_exactly_once()
    {
        var clock = new LocalClock(DateTimeZoneProviders.Tzdb[PacificTime.ZoneName]);
        int[] ordinary = [.. Enumerable.Range(1, 24)];
        int[] HoursOf(LocalDate date) => (date.Month, date.Day) switch
        {
            (3, 9) => [1, 2, .. ordinary[3..]],
            (11, 2) => [1, 2, 25, .. ordinary[2..]],
            _ => ordinary,
        };

        var hours = Enumerable.Range(0, 365).Select(new LocalDate(2025, 1, 1).PlusDays)
            .SelectMany(date => HoursOf(date).Select(hour => clock.HourStart(date, hour)));

        Assert.Equal(Enumerable.Range(0, 8760).Select(hour => new DateTime(2025, 1, 1, 8, 0, 0).AddHours(hour)), hours);
    }

    [Fact]
    public void Quoted_cells_are_split_as_they_were_written() =>
        Gen.Select(Gen.String[Gen.Char["a,;\" \n"], 0, 6].Select(cell => $"x{cell}x").Array[1, 4].Array[1, 4],
            OneOf("\n", "\r\n", "\r")).Check(500, drawn =>
            {
                var (rows, lineEnd) = drawn;
                var text = string.Join(lineEnd,
                    rows.Select(row => string.Join(',', row.Select(cell => $"\"{cell.Replace("\"", "\"\"")}\""))));
                Assert.Equal(rows, DelimitedText.Rows(() => new StringReader(text), ',').Select(row => row.Cells));
            });

    private static Gen<string> OneOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    [Fact]
    public void The_fast_path_for_numbers_gives_up_or_agrees_with_the_full_parser()
    {
        const string letters = "00123456789..-,e";
        var random = new Random(1);
        var taken = Enumerable.Range(0, 20_000)
            .Select(_ => new string(random.GetItems<char>(letters, random.Next(15))))
            .Where(text => Numbers.TryPlain(text) is not null).ToList();

        Assert.InRange(taken.Count, 2_000, 10_000);
        Assert.All(taken, text => Assert.Equal((double)Numbers.Read(text, '.'), Numbers.TryPlain(text)));
    }
}
