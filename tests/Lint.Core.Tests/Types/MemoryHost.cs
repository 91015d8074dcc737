using System.Collections.Concurrent;
using Lint.Types;

namespace Lint.Tests.Types;

/// <summary>Files in memory, beside which only the checker's program exists.</summary>
internal sealed class MemoryHost : ITypeHost
{
    private readonly ConcurrentDictionary<string, string> files = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, bool> folders = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string path, string text)
    {
        files[path] = text;
        foreach (var folder in Folders.From(Path.GetDirectoryName(path)))
            folders[folder] = true;
    }

    public bool FileExists(string path) => files.ContainsKey(path) || path == TestChecker.Program;

    public bool DirectoryExists(string path) => folders.ContainsKey(path);

    public string ReadText(string path) => files.GetValueOrDefault(path);

    public IReadOnlyList<string> List(string directory) =>
        [.. files.Keys.Concat(folders.Keys).Where(path => Path.GetDirectoryName(path) == directory)
            .Select(Path.GetFileName)];

    public string GetEnvironmentVariable(string name) => null;
}
