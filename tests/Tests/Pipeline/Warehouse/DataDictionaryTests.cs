using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Warehouse;

public class DataDictionaryTests
{
    [Fact]
    public void The_data_dictionary_is_up_to_date() =>
        GeneratedPage.AssertCurrent("docs/data-dictionary.md", DataDictionary.Markdown());
}
