using System.Reflection;

namespace Lint.Workspace;

internal static class ProductInfo
{
    public const string Name = "Lint.MSBuild";

    public static string Version =>
        typeof(ProductInfo).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0] ?? "0.0.0";

    /// <summary>Differs between any two builds of different code, even with one version.</summary>
    public static string BuildId => typeof(ProductInfo).Module.ModuleVersionId.ToString("N");
}
