using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// Owns TypeScript's checker for as long as its owner lives, and starts nothing until a file needs types. It reads each
/// project once, so its owner makes a new one when something that the host was asked about has changed. Thread-safe.
/// </summary>
internal sealed class TypeService : IDisposable
{
    private readonly string workingDirectory;
    private readonly CheckerLocator locator;
    private readonly TsconfigFinder configs;
    private readonly Lazy<CheckerPool?> pool;

    public TypeService(TypeServiceOptions options, ITypeHost host)
    {
        workingDirectory = options.WorkingDirectory;
        locator = new CheckerLocator(options, host);
        configs = new TsconfigFinder(workingDirectory, host);
        pool = new(() => locator.Find() is { } path ? new CheckerPool(path, options, configs.CheckerHost) : null);
    }

    /// <summary>What keeps all files with these options from having types, as advice. Null if nothing does.</summary>
    public string? FindObstacle(DataObject parserOptions)
    {
        if (TsconfigChoice.Read(parserOptions) is null)
            return TsconfigChoice.Advice;
        return pool.Value is null ? locator.Advice : null;
    }

    /// <summary>Gives the types of a text. The caller has a checker to itself until it disposes of them.</summary>
    /// <param name="path">The file that the text stands for, which need not exist.</param>
    /// <exception cref="TypesUnavailableException">
    /// There is no checker, it failed, or no project has the file.
    /// </exception>
    public FileTypes Open(string path, SyntaxTree tree, DataObject parserOptions, CancellationToken cancellation)
    {
        var choice = TsconfigChoice.Read(parserOptions) ?? throw new TypesUnavailableException(TsconfigChoice.Advice);
        var checkers = pool.Value ?? throw new TypesUnavailableException(locator.Advice);
        var fullPath = Path.GetFullPath(path, workingDirectory);
        foreach (var config in configs.CandidatesFor(fullPath, choice))
        {
            if (OpenIn(checkers, config, fullPath, tree, cancellation) is { } types)
                return types;
        }
        throw TsconfigFinder.NoProject();
    }

    public void Dispose()
    {
        if (pool.IsValueCreated)
            pool.Value?.Dispose();
    }

    private static FileTypes? OpenIn(
        CheckerPool checkers, string config, string path, SyntaxTree tree, CancellationToken cancellation)
    {
        var checker = checkers.Rent(config, cancellation);
        FileTypes? types = null;
        try
        {
            if (checker.Open(config, path, tree.Text) is { } file)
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
}
