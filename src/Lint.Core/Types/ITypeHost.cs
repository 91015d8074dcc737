namespace Lint.Types;

/// <summary>
/// The one way that the type service sees files and the environment, so that its owner can record it.
/// </summary>
internal interface ITypeHost
{
    bool FileExists(string path);

    bool DirectoryExists(string path);

    /// <summary>Null for a file that cannot be read.</summary>
    string? ReadText(string path);

    /// <summary>The scripts, JSON and project files and ordinary folders in a folder that can be listed.</summary>
    IReadOnlyList<string> List(string directory);

    string? GetEnvironmentVariable(string name);
}
