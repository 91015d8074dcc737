using System.Reflection;

namespace Lint.Tests;

/// <summary>Lint.MSBuild as it has just been built, in a feed and a package cache of this run's own.</summary>
public static class PackedPackage
{
    public const string Version = "0.0.1";

    private static readonly TestFolder Feed = new("feed");
    private static readonly Lazy<string> Config = new(PackLinter);

    public static string NuGetConfig => Config.Value;

    public static string Repository => typeof(PackedPackage).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Repository").Value;

    /// <summary>Puts Lint.TypeScript in the feed too, for this machine only.</summary>
    public static void AddChecker() => Pack("src/Lint.TypeScript", "-p:TypeScriptPlatforms=host");

    private static void Pack(string project, string property)
    {
        var assembly = typeof(PackedPackage).Assembly;
        var configuration = assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        var pack = DotNet.Run(
            Repository, "pack", project, "--no-build", "-c", configuration, "-o", Feed.Root,
            $"-p:Version={Version}", property);
        Assert.True(pack.ExitCode == 0, pack.Output);
    }

    private static string PackLinter()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Feed.Dispose();
        Pack("src/Lint.MSBuild", "-p:PrecompiledRuntimes=none");
        return $"""
            <configuration>
              <packageSources><add key="packed" value="{Feed.Root}" /></packageSources>
              <config><add key="globalPackagesFolder" value="{Feed.PathOf("../cache")}" /></config>
            </configuration>
            """;
    }
}
