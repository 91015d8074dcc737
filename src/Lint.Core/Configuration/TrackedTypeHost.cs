using Lint.Types;

namespace Lint.Configuration;

/// <summary>Makes what the type service looks at a dependency of the session's results.</summary>
internal sealed class TrackedTypeHost(TrackedFileSystem files) : ITypeHost
{
    public bool FileExists(string path) => files.FileExists(path);

    public bool DirectoryExists(string path) => files.DirectoryExists(path);

    public string? ReadText(string path)
    {
        try
        {
            return files.ReadText(path);
        }
        catch (ConfigException)
        {
            return null;
        }
    }

    public IReadOnlyList<string> List(string directory)
    {
        try
        {
            return files.DirectoryExists(directory) ? files.List(directory) : [];
        }
        catch (Exception e) when (e.IsFileError())
        {
            return [];
        }
    }

    public string? GetEnvironmentVariable(string name) => files.GetEnvironmentVariable(name);
}
