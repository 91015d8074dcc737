namespace Lint.Types;

/// <summary>Lists the projects that a file may belong to. The first that includes it gives it its types.</summary>
internal sealed class TsconfigFinder(string workingDirectory, ITypeHost host)
{
    private const string FileName = "tsconfig.json";

    /// <summary>The files as the checker is to see them.</summary>
    public ITypeHost CheckerHost => host;

    /// <summary>What to throw for a file that none of its candidates includes.</summary>
    public static Exception NoProject() =>
        new TypesUnavailableException("Add the files to a tsconfig.json, or turn these rules off for them.");

    /// <exception cref="TypesUnavailableException">A tsconfig that is named does not exist.</exception>
    public IEnumerable<string> CandidatesFor(string file, TsconfigChoice choice)
    {
        if (choice.Named.Count > 0)
        {
            var root = Path.GetFullPath(choice.RootDirectory ?? ".", workingDirectory);
            return choice.Named.Select(path => Named(Path.GetFullPath(path.Replace('\\', '/'), root)));
        }
        var above = Folders.From(Path.GetDirectoryName(file)).Select(folder => Path.Join(folder, FileName))
            .Where(host.FileExists);
        return choice.IsService ? above : above.Take(1);
    }

    private string Named(string path)
    {
        var config = host.DirectoryExists(path) ? Path.Join(path, FileName) : path;
        return host.FileExists(config)
            ? config
            : throw new TypesUnavailableException(
                $"There is no file '{config}'. Correct 'parserOptions.project' in the config.");
    }
}
