using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>A file of a project, and the files that its imports lead to. Paths are the checker's.</summary>
/// <param name="Path">The file.</param>
/// <param name="Shape">What others see of it.</param>
/// <param name="Imports">Sorted.</param>
/// <param name="Manifest">The hash of its package.json, which says what kind of module it is.</param>
internal sealed record GraphFile(string Path, FileShape Shape, IReadOnlyList<string> Imports, long Manifest);

/// <summary>Which files each file of one tsconfig can take types from. It never changes.</summary>
internal sealed class ProjectGraph
{
    private readonly long settings;
    private readonly Dictionary<string, GraphFile> files = new(CheckerPaths.Comparer);
    private readonly Lazy<Dictionary<string, long>> closures;
    private readonly Lazy<long> common;

    /// <param name="settings">The hash of the tsconfig's path and options.</param>
    /// <param name="all">Without TypeScript's own libraries, which the options stand for.</param>
    public ProjectGraph(long settings, IEnumerable<GraphFile> all)
    {
        this.settings = settings;
        foreach (var file in all)
            files[file.Path] = file;
        closures = new(() => new ClosureHashes(files).Compute());
        common = new(() => ClosureHashes.Sum(Files.Where(file => file.Shape.IsGlobal).Select(file => closures.Value[file.Path])));
    }

    public IReadOnlyCollection<GraphFile> Files => files.Values;

    public static ProjectGraph Read(BinaryReader reader) => new(reader.ReadInt64(), reader.ReadList(r => new GraphFile(
        r.ReadString(),
        new FileShape(r.ReadInt64(), r.ReadInt64(), r.ReadList(ReadText), r.ReadBoolean()),
        r.ReadList(ReadText),
        r.ReadInt64())));

    public GraphFile? Find(string path) => files.GetValueOrDefault(path);

    /// <summary>A hash of all that the file's types depend on, or null if the project does not have the file.</summary>
    public long? FingerprintOf(string path) =>
        closures.Value.TryGetValue(path, out var closure) ? InputStamp.HashOf($"{settings} {common.Value} {closure}") : null;

    /// <summary>
    /// Null if the edit may have changed the project's files or imports, which only the checker can tell.
    /// </summary>
    public ProjectGraph? After(GraphFile edited, FileShape shape) =>
        shape.HasLinksOf(edited.Shape) ? new ProjectGraph(settings, Files.Append(edited with { Shape = shape })) : null;

    public void Write(BinaryWriter writer)
    {
        writer.Write(settings);
        writer.WriteList(Files, file =>
        {
            writer.Write(file.Path);
            writer.Write(file.Shape.Content);
            writer.Write(file.Shape.Hash);
            writer.WriteList(file.Shape.Specifiers, writer.Write);
            writer.Write(file.Shape.IsGlobal);
            writer.WriteList(file.Imports, writer.Write);
            writer.Write(file.Manifest);
        });
    }

    private static string ReadText(BinaryReader reader) => reader.ReadString();
}
