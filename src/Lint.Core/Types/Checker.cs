using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>One checker process and the projects that it has open. For one thread at a time.</summary>
/// <param name="connection">The process.</param>
/// <param name="host">The files.</param>
/// <param name="edits">Gives every edit that there has been, in order.</param>
internal sealed class Checker(Connection connection, ITypeHost host, Func<IReadOnlyList<string>> edits) : IDisposable
{
    private readonly Dictionary<string, OpenProgram> programs = new(CheckerPaths.Comparer);
    private readonly Dictionary<object, Demand> demands = [];
    private TypeProgram? edited;

    public Connection Connection => connection;

    public bool HasOpened(string configPath) => programs.ContainsKey(configPath);

    public Demand DemandFor(object question) =>
        demands.GetValueOrDefault(question) ?? (demands[question] = new Demand());

    /// <summary>The file with exactly the given text, or null if the project does not include it.</summary>
    /// <param name="configWithFile">For a file that is not on disk, gives a tsconfig's text that names it.</param>
    public TsFile? Open(string configPath, string path, string text, Func<string?> configWithFile)
    {
        var program = ProgramOf(configPath);
        var tree = program.Snapshot.ReadTree(path);
        var needsOurText = tree is null ? !host.FileExists(path) : !tree.HasText(text);
        if (needsOurText)
        {
            CloseFile();
            var snapshot = tree is null
                ? program.Snapshot.WithNewFile(path, text, configPath, configWithFile())
                : program.Snapshot.WithText(path, text);
            program = edited = new TypeProgram(snapshot, program.Directory);
            tree = program.Snapshot.ReadTree(path);
        }
        if (tree is null)
            return null;

        var file = program.Reader.File(tree.FileId, CheckerPaths.ToChecker(path));
        file.UseTree(tree);
        return file;
    }

    /// <summary>Forgets a text that is not on disk, so that other files are checked against the one that is.</summary>
    public void CloseFile()
    {
        var snapshot = edited?.Snapshot;
        edited = null;
        if (!connection.IsBroken)
            snapshot?.Release();
    }

    public void Dispose() => connection.Dispose();

    /// <summary>The project as its files are now.</summary>
    public TypeProgram ProgramOf(string configPath)
    {
        var all = edits();
        var known = programs.GetValueOrDefault(configPath);
        if (known?.EditCount == all.Count)
            return known.Program;

        // The process may remember a file from another project.
        var snapshot = known is null
            ? Snapshot.Open(connection, configPath, all)
            : known.Program.Snapshot.After(all.Skip(known.EditCount));
        var program = new TypeProgram(snapshot, Path.GetDirectoryName(configPath)!);
        programs[configPath] = new OpenProgram(program, all.Count);
        known?.Program.Snapshot.Release();
        return program;
    }

    private sealed record OpenProgram(TypeProgram Program, int EditCount);
}
