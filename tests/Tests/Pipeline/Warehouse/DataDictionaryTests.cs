using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Warehouse;

public class DataDictionaryTests
{
    [Fact]
    public void The_data_dictionary_is_up_to_date()
    {
        var page = Path.Combine(ReferenceData.Checkout, "docs", "data-dictionary.md");
        var received = Path.ChangeExtension(page, ".received.md");
        File.Delete(received);
        if (!File.Exists(page) || File.ReadAllText(page) != DataDictionary.Markdown())
        {
            File.WriteAllText(received, DataDictionary.Markdown());
            Assert.Fail(
                "docs/data-dictionary.md is stale. Replace it with docs/data-dictionary.received.md, just written.");
        }
    }
}
