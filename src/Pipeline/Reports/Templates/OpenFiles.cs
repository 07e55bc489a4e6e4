using Fluid;
using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>The template, parts and figure that are being rendered, one within the other.</summary>
internal sealed class OpenFiles
{
    private const int DeepestNesting = 20;

    private readonly Stack<TemplateFile> files = [];

    public TemplateFile Innermost => files.Peek();

    /// <summary>Does the work of one file, and puts its name before any error.</summary>
    public T Within<T>(TemplateFile file, Func<T> work)
    {
        files.Push(file);
        try
        {
            return files.Count <= DeepestNesting ? work()
                : throw new InputException($"It includes itself, or parts more than {DeepestNesting} deep.");
        }
        catch (Exception error) when (error is InputException or ParseException or FluidException or LiquidException)
        {
            throw new InputException($"{file.Name}: {error.Message}", error);
        }
        catch (InvalidOperationException error) when (error.Source == nameof(Fluid))
        {
            // Fluid has no type of exception for its limits.
            throw new InputException($"{file.Name}: It passes a limit on templates. {error.Message}", error);
        }
        finally
        {
            files.Pop();
        }
    }
}
