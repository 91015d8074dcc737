using Lint.Types;

namespace Lint.Configuration;

/// <summary>Makes what the type service looks at a dependency of the session's results.</summary>
internal sealed class TrackedTypeHost(TrackedHost files) : ITypeHost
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

    public IReadOnlyList<string> List(string directory) => files.ListOrEmpty(directory).ConvertAll(entry => entry.Name);

    public string? GetEnvironmentVariable(string name) => files.Variable(name);
}
