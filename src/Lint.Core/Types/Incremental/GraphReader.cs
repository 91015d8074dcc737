using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Makes a project's graph from what the checker says about its files and imports.</summary>
/// <param name="host">The files.</param>
/// <param name="knownShape">Gives a shape that a file has had, which may spare parsing it.</param>
internal sealed class GraphReader(ITypeHost host, Func<string, FileShape?> knownShape)
{
    private readonly Dictionary<string, long> manifests = [];

    public ProjectGraph Read(string configPath, Snapshot snapshot)
    {
        var paths = snapshot.FileNames();
        var shapes = Array.ConvertAll(paths, ShapeOf);
        var imports = snapshot.ResolveImports(paths, Array.ConvertAll(shapes, shape => shape.Specifiers));
        var files = paths.Select((path, index) =>
            new GraphFile(path, shapes[index], imports[index], ManifestOf(Path.GetDirectoryName(CheckerPaths.ToSystem(path)))));

        // The options are as they were translated, so they do not show every change.
        var configs = snapshot.ConfigFileNames().Select(path => host.ReadText(CheckerPaths.ToSystem(path)));
        return new ProjectGraph(InputStamp.HashOf(string.Join('\n', [configPath, snapshot.OptionsText, .. configs])), files);
    }

    public FileShape ShapeOf(string path) =>
        FileShape.Of(path, host.ReadText(CheckerPaths.ToSystem(path)) ?? "", knownShape(path));

    private long ManifestOf(string? folder)
    {
        if (folder is null)
            return 0;
        if (manifests.TryGetValue(folder, out var known))
            return known;
        var path = Path.Join(folder, "package.json");
        return manifests[folder] = host.FileExists(path)
            ? InputStamp.HashOf(host.ReadText(path) ?? "")
            : ManifestOf(Path.GetDirectoryName(folder));
    }
}
