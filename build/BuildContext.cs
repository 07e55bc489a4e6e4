using Cake.Core;
using Cake.Frosting;
using Microsoft.Extensions.DependencyInjection;

namespace RseReports.Build;

/// <summary>Public, like the tasks, only because Cake finds them by reflection.</summary>
public sealed class BuildContext(ICakeContext context, IServiceProvider services) : FrostingContext(context)
{
    internal Invocation Invocation { get; } = services.GetRequiredService<Invocation>();
}
