using RseReports.Metrics;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Warehouse;

public sealed class WarehouseFileTests : IDisposable
{
    private const string Fill = "create table if not exists kept as select hash(range) as noise from range(300000)";

    private readonly TempFolder temp = new();
    private readonly TestLog log = new();

    // Named like a schema, in a folder that does not exist yet.
    private string Path => temp["it's new; really/raw.duckdb"];

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_second_run_at_once_is_told_so_and_a_later_one_finds_the_work_of_the_first()
    {
        using (var first = WarehouseFile.Open(Path, log))
        {
            Assert.StartsWith("Another run is using the warehouse", Refusal(Path));
            first.Database.Execute("create table kept as from raw.forecasts");
        }

        Assert.True(HasKeptTable());
        Assert.False(Directory.Exists($"{Path}.scratch"));
    }

    [Fact]
    public void A_warehouse_of_another_version_is_rebuilt()
    {
        Run($"create table kept as select 1; update {WarehouseSchema.Marker} set program = 'older'");

        Assert.False(HasKeptTable());
        Assert.Contains("another version", Assert.Single(log.Stages).Reason);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(20_000)]
    public void A_warehouse_that_was_cut_short_is_set_aside_and_rebuilt(int length)
    {
        Run(Fill);
        File.WriteAllBytes(Path, File.ReadAllBytes(Path)[..length]);

        Assert.False(HasKeptTable());
        Assert.Equal(length, new FileInfo($"{Path}.damaged").Length);
        Assert.Contains("damaged", Assert.Single(log.Warnings));
    }

    [Fact]
    public void Damage_that_shows_only_in_a_query_makes_the_work_start_again()
    {
        Run(Fill);
        var bytes = File.ReadAllBytes(Path);
        bytes[bytes.Length / 2] ^= 0xFF;
        File.WriteAllBytes(Path, bytes);
        var attempts = 0;

        var rows = WarehouseFile.Use(Path, log, warehouse =>
        {
            attempts++;
            warehouse.Database.Execute(Fill);
            return warehouse.Database.Scalar<long>("select count(distinct noise) from kept");
        });

        Assert.Equal((2, 300_000), (attempts, rows));
    }

    [Fact]
    public void Somebody_elses_file_is_left_alone()
    {
        using (var other = Database.InMemory())
        {
            other.Execute($"attach '{temp["theirs.duckdb"]}'; create table theirs.prices as select 1");
        }

        Assert.All([temp["theirs.duckdb"], temp.Write("prices.csv", "area,price\nA,1\n")], path =>
        {
            var before = File.ReadAllBytes(path);
            Assert.Contains("so it is left as it is", Refusal(path));
            Assert.Equal(before, File.ReadAllBytes(path));
        });
        Assert.Contains("is a folder", Refusal(temp.Root));
        Assert.Contains("cannot have a ? in its path", Refusal(temp["what?/warehouse.duckdb"]));
    }

    [FullDiskFact]
    public void A_full_disk_is_a_plain_message_and_the_warehouse_is_kept()
    {
        Run("create table kept as select 1");
        Action<WarehouseFile>[] writers =
        [
            warehouse => warehouse.Database.Execute(
                $"copy kept to '{FullDiskFactAttribute.Device}' (format csv, use_tmp_file false)"),
            _ => File.AppendAllText(FullDiskFactAttribute.Device, "x"),
        ];

        Assert.All(writers, write =>
            Assert.StartsWith("The disk is full.", Assert.Throws<InputException>(() => Run(write)).Message));
        Assert.True(HasKeptTable());
    }

    private void Run(string sql) => Run(warehouse => warehouse.Database.Execute(sql));

    private void Run(Action<WarehouseFile> work) => WarehouseFile.Use(Path, log, warehouse =>
    {
        work(warehouse);
        return true;
    });

    private bool HasKeptTable() => WarehouseFile.Use(Path, log, warehouse =>
        warehouse.Database.Scalar<bool>("select exists (from duckdb_tables where table_name = 'kept')"));

    private string Refusal(string path) => Assert.Throws<InputException>(() => WarehouseFile.Open(path, log)).Message;

    private sealed class FullDiskFactAttribute : FactAttribute
    {
        public const string Device = "/dev/full";

        public FullDiskFactAttribute() => Skip = File.Exists(Device) ? null : $"This system has no {Device}.";
    }
}
