using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Finds the checker's program.</summary>
internal sealed class CheckerLocator(TypeServiceOptions options, ITypeHost host)
{
    /// <summary>What to do when <see cref="Find"/> has nothing.</summary>
    public string Advice => NamedPath is { } named
        ? $"There is no file '{named}'. Give --typescript the 'tsc' of TypeScript {CheckerRelease.Version}."
        : $"To run them, install the npm package {CheckerRelease.PackageName}@{CheckerRelease.Version}, "
            + "or name its 'tsc' with --typescript.";

    private string? NamedPath =>
        options.TypeScriptPath is { } path ? Path.GetFullPath(path, options.WorkingDirectory) : null;

    public string? Find()
    {
        if (NamedPath is { } named)
            return host.FileExists(named) ? named : null;
        return Folders.From(options.WorkingDirectory).Select(InNodeModules).FirstOrDefault(path => path is not null);
    }

    private string? InNodeModules(string folder)
    {
        var package = Path.Join(folder, "node_modules", CheckerPaths.ToSystem(CheckerRelease.PackageName));
        var program = Path.Join(package, CheckerRelease.ProgramPath);
        return host.FileExists(program) && VersionOf(package) == CheckerRelease.Version ? program : null;
    }

    private string? VersionOf(string package)
    {
        try
        {
            var manifest = DataReader.ParseJson(host.ReadText(Path.Join(package, "package.json")) ?? "{}");
            return ((manifest as DataObject)?["version"] as DataString)?.Value;
        }
        catch (DataSyntaxException)
        {
            return null;
        }
    }
}
