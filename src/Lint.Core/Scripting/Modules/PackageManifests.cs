using System.Collections.Concurrent;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Reads each package.json once. Thread-safe.</summary>
internal sealed class PackageManifests(TrackedHost files)
{
    private readonly ConcurrentDictionary<string, DataObject?> manifests = new();

    public TrackedHost Files => files;

    public DataObject? In(string directory) => manifests.GetOrAdd(directory, _ =>
        Path.Combine(directory, "package.json") is var file && files.FileExists(file) ? files.ReadJson(file) as DataObject : null);

    /// <summary>The nearest one at or above a folder.</summary>
    public (string Directory, DataObject Manifest)? FindScope(string? directory)
    {
        for (; directory is not null && Path.GetFileName(directory) != "node_modules"; directory = Path.GetDirectoryName(directory))
        {
            if (In(directory) is { } manifest)
                return (directory, manifest);
        }
        return null;
    }
}
