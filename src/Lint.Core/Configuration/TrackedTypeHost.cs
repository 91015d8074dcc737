using Lint.Types;

namespace Lint.Configuration;

/// <summary>Makes what the type service looks at a dependency of results.</summary>
internal sealed class TrackedTypeHost(TrackedHost files, IReadOnlyDictionary<string, string>? buffers = null)
    : ITypeHost
{
    private const string Listed = FileKinds.Scripts + FileKinds.Projects + ".json;" + FileKinds.Folders;

    public bool FileExists(string path) => files.FileExists(path);

    public bool DirectoryExists(string path) => files.DirectoryExists(path);

    public string? ReadText(string path)
    {
        if (buffers?.TryGetValue(path, out var unsaved) == true)
            return unsaved;
        try
        {
            return files.ReadText(path);
        }
        catch (ConfigException)
        {
            return null;
        }
    }

    // A tsconfig without "include" covers a build's own output, which changes with each build.
    public IReadOnlyList<string> List(string directory) =>
        IsBuildOutput(directory) ? [] : files.ListOrEmpty(directory, Listed).ConvertAll(entry => entry.Name);

    public string? GetEnvironmentVariable(string name) => files.Variable(name);

    private bool IsBuildOutput(string directory) => Folders.From(directory).Any(folder =>
        Path.GetFileName(folder) is "bin" or "obj" && files.ListOrEmpty(Path.GetDirectoryName(folder)!, FileKinds.Projects).Count > 0);
}
