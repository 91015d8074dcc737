using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>A file of the project, or of a library that it uses.</summary>
internal sealed class TsFile(TypeProgram program, long id, string path)
{
    private const string PackageFolder = "/node_modules/";

    private EncodedTree? tree;

    public TypeProgram Program => program;

    /// <summary>With forward slashes, and perhaps in lower case where the system ignores case.</summary>
    public string Path => path;

    /// <summary>One of TypeScript's own <c>lib.*.d.ts</c> files.</summary>
    public bool IsDefaultLibrary => Origins.IsDefaultLibrary;

    /// <summary>It was found by resolving the name of a package.</summary>
    public bool IsExternalLibrary => Origins.IsExternalLibrary;

    /// <summary>Its path from the innermost node_modules, which starts with its package's name.</summary>
    public string? PathInPackages =>
        path.LastIndexOf(PackageFolder, StringComparison.Ordinal) is >= 0 and var at
            ? path[(at + PackageFolder.Length)..]
            : null;

    public TsNode Root => new(this, EncodedTree.Root, TsKind.SourceFile);

    internal long Id => id;

    internal EncodedTree Tree =>
        tree ??= program.Snapshot.ReadTree(path)
            ?? throw new InvalidOperationException($"The checker has lost '{path}'.");

    private FileOrigins Origins => field ??= program.Ask(Questions.FileOrigins, path);

    /// <param name="fullPath">A path of this system.</param>
    public bool IsAt(string fullPath) => path.Equals(CheckerPaths.ToChecker(fullPath), CheckerPaths.Comparison);

    public bool IsBelow(string folder) =>
        path.StartsWith(CheckerPaths.ToChecker(folder).TrimEnd('/') + '/', CheckerPaths.Comparison);

    public override string ToString() => path;

    internal TsNode? NodeAt(int index) => index == 0 ? null : new(this, index, Tree.KindOf(index));

    /// <summary>
    /// Lends the file a tree that is at hand, and takes it back with null, so that memory does not grow.
    /// </summary>
    internal void UseTree(EncodedTree? lent) => tree = lent;
}
