using System.Reflection;

namespace Lint.Tests;

/// <summary>Lint.MSBuild as it has just been built, in a feed and a package cache of this run's own.</summary>
public static class PackedPackage
{
    public const string Version = "0.0.1";

    private static readonly Lazy<string> Config = new(Pack);

    public static string NuGetConfig => Config.Value;

    private static string Pack()
    {
        var folder = new TestFolder("feed");
        AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.Dispose();
        var assembly = typeof(PackedPackage).Assembly;
        var repository = assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Repository").Value;
        var configuration = assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        var pack = DotNet.Run(repository, "pack", "src/Lint.MSBuild", "--no-build", "-c", configuration, "-o", folder.Root, $"-p:Version={Version}", "-p:PrecompiledRuntimes=none");
        Assert.True(pack.ExitCode == 0, pack.Output);
        return $"""
            <configuration>
              <packageSources><add key="packed" value="{folder.Root}" /></packageSources>
              <config><add key="globalPackagesFolder" value="{folder.PathOf("../cache")}" /></config>
            </configuration>
            """;
    }
}
