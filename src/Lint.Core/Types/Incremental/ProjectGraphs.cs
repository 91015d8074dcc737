using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// The graphs of the tsconfig files that have been asked about, kept in step with edits. Thread-safe.
/// </summary>
internal sealed class ProjectGraphs
{
    private readonly Dictionary<string, ProjectGraph> graphs = new(CheckerPaths.Comparer);
    private readonly Dictionary<string, FileShape> shapes = new(CheckerPaths.Comparer);

    /// <summary>Goes up with each change, so that the graphs are stored only when there is one.</summary>
    public int Version { get; private set; }

    public ProjectGraph Get(string configPath, ITypeHost host, Func<GraphReader, ProjectGraph> read)
    {
        lock (graphs)
            return graphs.GetValueOrDefault(configPath) ?? Put(configPath, read(Reader(host)));
    }

    /// <param name="path">A source whose content has changed.</param>
    /// <param name="host">Has the new content.</param>
    public void NoteEdit(string path, ITypeHost host)
    {
        lock (graphs)
        {
            foreach (var (configPath, graph) in graphs.ToList())
            {
                if (graph.Find(CheckerPaths.ToChecker(path)) is not { } file)
                    continue;
                if (graph.After(file, Reader(host).ShapeOf(file.Path)) is { } updated)
                    Put(configPath, updated);
                else
                    graphs.Remove(configPath);
            }
            Version++;
        }
    }

    /// <summary>The shapes stay, since they depend only on each file's text.</summary>
    public void Clear()
    {
        lock (graphs)
        {
            graphs.Clear();
            Version++;
        }
    }

    public void Load(BinaryReader reader)
    {
        for (var count = reader.ReadInt32(); count > 0; count--)
            Put(reader.ReadString(), ProjectGraph.Read(reader));
    }

    public void Save(BinaryWriter writer)
    {
        lock (graphs)
        {
            writer.Write(graphs.Count);
            foreach (var (configPath, graph) in graphs)
            {
                writer.Write(configPath);
                graph.Write(writer);
            }
        }
    }

    private GraphReader Reader(ITypeHost host) => new(host, shapes.GetValueOrDefault);

    private ProjectGraph Put(string configPath, ProjectGraph graph)
    {
        foreach (var file in graph.Files)
            shapes[file.Path] = file.Shape;
        Version++;
        return graphs[configPath] = graph;
    }
}
