using System.Collections.Concurrent;
using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// Owns TypeScript's checker for as long as its owner lives, and starts nothing until a file needs types. Its owner
/// tells it when files change. Thread-safe.
/// </summary>
internal sealed class TypeService : IDisposable
{
    private const long NoProject = 1;

    private readonly TypeServiceOptions options;
    private readonly CheckerLocator locator;
    private readonly Lazy<string?> program;
    private readonly ConcurrentDictionary<string, bool> asked = new(CheckerPaths.Comparer);
    private volatile Generation current;

    /// <param name="options">Where the checker is, and its limits.</param>
    /// <param name="host">Finds the checker. It also has the projects' files, until <see cref="Restart"/>.</param>
    public TypeService(TypeServiceOptions options, ITypeHost host)
    {
        this.options = options;
        locator = new CheckerLocator(options, host);
        program = new(locator.Find);
        current = Begin(host);
    }

    public TsconfigFinder Configs => current.Configs;

    /// <inheritdoc cref="CheckerLocator.IsAdded"/>
    public bool IsCheckerAdded => locator.IsAdded;

    public ProjectGraphs Graphs { get; } = new();

    /// <summary>Null while no checker has been needed.</summary>
    public CheckerPool? Checkers => current.Pool.IsValueCreated ? current.Pool.Value : null;

    /// <summary>What keeps all files with these options from having types, as advice. Null if nothing does.</summary>
    public string? FindObstacle(DataObject parserOptions)
    {
        if (TsconfigChoice.Read(parserOptions) is null)
            return TsconfigChoice.Advice;
        return program.Value is null ? locator.Advice : null;
    }

    /// <summary>Gives the types of a text. The caller has a checker to itself until it disposes of them.</summary>
    /// <param name="path">The file that the text stands for, which need not exist.</param>
    /// <exception cref="TypesUnavailableException">
    /// There is no checker, it failed, or no project has the file.
    /// </exception>
    public FileTypes Open(string path, SyntaxTree tree, DataObject parserOptions, CancellationToken cancellation)
    {
        var choice = TsconfigChoice.Read(parserOptions) ?? throw new TypesUnavailableException(TsconfigChoice.Advice);
        var (_, configs, pool) = current;
        var checkers = pool.Value ?? throw new TypesUnavailableException(locator.Advice);
        var fullPath = Path.GetFullPath(path, options.WorkingDirectory);
        asked[fullPath] = true;
        foreach (var config in configs.CandidatesFor(fullPath, choice))
        {
            if (OpenIn(checkers, configs, config, fullPath, tree, cancellation) is { } types)
                return types;
        }
        throw TsconfigFinder.NoProject();
    }

    /// <summary>Whether rules have ever wanted a file's types.</summary>
    public bool WasAskedAbout(string path) => asked.ContainsKey(path);

    /// <summary>
    /// A hash of all that the types of a saved file depend on, or null if that cannot be told. It needs no checker while
    /// the projects' files and imports are as they were.
    /// </summary>
    public long? FingerprintOf(string path, DataObject parserOptions, CancellationToken cancellation)
    {
        var (host, configs, pool) = current;
        if (TsconfigChoice.Read(parserOptions) is not { } choice || pool.Value is not { } checkers)
            return null;
        try
        {
            foreach (var config in configs.CandidatesFor(path, choice))
            {
                var graph = Graphs.Get(config, host, reader => ReadGraph(checkers, config, reader, cancellation));
                if (graph.FingerprintOf(CheckerPaths.ToChecker(path)) is { } fingerprint)
                    return fingerprint;
            }
            return NoProject;
        }
        catch (Exception e) when (e is TypesUnavailableException or RefusedQuestionException)
        {
            return null;
        }
    }

    /// <summary>Says that a source has new content. The checkers stay warm.</summary>
    public void NoteEdit(string path)
    {
        Checkers?.NoteEdit(path);
        Graphs.NoteEdit(path, current.Host);
    }

    /// <summary>
    /// Forgets all projects, for any other change: a tsconfig, a package, or a file that has come or gone.
    /// </summary>
    public void Restart(ITypeHost host)
    {
        var old = Checkers;
        current = Begin(host);
        Graphs.Clear();
        old?.Retire();
    }

    public void Dispose() => Checkers?.Dispose();

    private static ProjectGraph ReadGraph(
        CheckerPool checkers, string config, GraphReader reader, CancellationToken cancellation)
    {
        var checker = checkers.Rent(config, cancellation);
        try
        {
            return reader.Read(config, checker.ProgramOf(config).Snapshot);
        }
        finally
        {
            checkers.Return(checker);
        }
    }

    private static FileTypes? OpenIn(
        CheckerPool checkers, TsconfigFinder configs, string config, string path, SyntaxTree tree, CancellationToken cancellation)
    {
        var checker = checkers.Rent(config, cancellation);
        FileTypes? types = null;
        try
        {
            if (checker.Open(config, path, tree.Text, () => configs.TextWithRoot(config, path)) is { } file)
                types = new FileTypes(checker, file, tree, release: () => checkers.Return(checker));
            return types;
        }
        catch (RefusedQuestionException e)
        {
            throw new TypesUnavailableException($"{e.Message}. Check '{config}'.");
        }
        finally
        {
            if (types is null)
                checkers.Return(checker);
        }
    }

    private Generation Begin(ITypeHost host)
    {
        var configs = new TsconfigFinder(options.WorkingDirectory, host);
        return new Generation(host, configs, new(() => program.Value is { } path ? new CheckerPool(path, options, configs.CheckerHost) : null));
    }

    private sealed record Generation(ITypeHost Host, TsconfigFinder Configs, Lazy<CheckerPool?> Pool);
}
