namespace Lint.Tests;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    private static string FindRoot(string folder) => File.Exists(Path.Join(folder, "Lint.MSBuild.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
