using System.Collections.Concurrent;
using Lint.Configuration;
using Lint.Inputs;

namespace Lint.Workspace;

internal static class ConfigStamps
{
    /// <summary>Stamps all that configs and plugins have read.</summary>
    /// <param name="files">What they read it through.</param>
    /// <param name="started">A time before the first read.</param>
    /// <param name="known">The files stamped so far, so that each is hashed once.</param>
    public static List<InputStamp> Of(TrackedFileSystem files, DateTime started, ConcurrentDictionary<string, InputStamp> known)
    {
        var read = files.GetDependencies();
        var stamps = new List<InputStamp>();
        foreach (var file in read.Files)
            stamps.Add(known.GetOrAdd(file.Path, _ => InputStamp.OfFile(file.Path, file.Length, file.LastWriteTicksUtc, started).WithContentIfRecent()));
        foreach (var path in read.AbsentPaths)
            stamps.Add(InputStamp.Absent(path));
        foreach (var path in read.ListedDirectories)
            stamps.Add(InputStamp.OfDirectory(path, files.List(path)));
        foreach (var (name, value) in read.EnvironmentVariables)
            stamps.Add(InputStamp.OfVariable(name, value));
        return stamps;
    }
}
