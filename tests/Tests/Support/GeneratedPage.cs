namespace RseReports.Tests.Support;

internal static class GeneratedPage
{
    /// <summary>Fails if a page of the docs is not what the code gives, and leaves the new text beside it.</summary>
    public static void AssertCurrent(string page, string expected)
    {
        var file = Path.Combine(ReferenceData.Checkout, page);
        var received = Path.ChangeExtension(file, "received.md");
        File.Delete(received);
        if (!File.Exists(file) || File.ReadAllText(file) != expected)
        {
            File.WriteAllText(received, expected);
            Assert.Fail($"{page} is out of date. "
                + $"Review {Path.GetFileName(received)} beside it, and move that into its place.");
        }
    }
}
