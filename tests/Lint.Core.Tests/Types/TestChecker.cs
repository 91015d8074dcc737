using Lint.Syntax;
using Lint.Text;
using Lint.Types;
using Lint.Types.Protocol;

namespace Lint.Tests.Types;

/// <summary>The checker that the build fetched, and one service on it that all tests share.</summary>
internal static class TestChecker
{
    private const string Defaults = """
        target: 'es2022', module: 'esnext', moduleResolution: 'bundler', moduleDetection: 'force', strict: true,
        jsx: 'preserve', lib: ['esnext', 'dom'], types: []
        """;

    private static readonly string Root = Path.Join(AppContext.BaseDirectory, "virtual");
    private static readonly MemoryHost Host = new();
    private static readonly Lazy<TypeService> Service =
        new(() => new(new(Root) { TypeScriptPath = Program, Threads = 2 }, Host));
    private static readonly Dictionary<string, string> Projects = [];

    public static DataObject ProjectService { get; } = DataReader.ParseLooseObject("projectService: true");

    public static string Program
    {
        get
        {
            var platform = CheckerRelease.PackageName.Split("typescript-")[^1];
            var package =
                Path.Join(Repository.Root, "artifacts", "typescript", CheckerRelease.Version, platform, "package");
            var path = Path.Join(package, CheckerRelease.ProgramPath);
            Assert.True(File.Exists(path), "TypeScript's checker is missing. Install npm, and build the tests again.");
            return path;
        }
    }

    /// <summary>The types of a module in a project of its own.</summary>
    /// <param name="compilerOptions">As they stand between braces. They go on top of strict, modern ones.</param>
    /// <param name="otherFiles">Texts by their paths from the module.</param>
    public static FileTypes Open(
        SyntaxTree tree, string compilerOptions = null, IReadOnlyDictionary<string, string> otherFiles = null)
    {
        var name = tree.Options.Jsx ? "test.tsx" : "test.ts";
        var folder = ProjectFor(name, compilerOptions ?? "", otherFiles ?? new Dictionary<string, string>());
        return Service.Value.Open(Path.Join(folder, name), tree, ProjectService, CancellationToken.None);
    }

    /// <summary>The given options on top of strict, modern ones.</summary>
    public static DataObject OptionsWith(string compilerOptions)
    {
        var options = new DataObjectBuilder(DataReader.ParseLooseObject(Defaults));
        foreach (var (option, value) in DataReader.ParseLooseObject(compilerOptions ?? "").Properties)
            options[option] = value;
        return options.Build();
    }

    private static string ProjectFor(
        string name, string compilerOptions, IReadOnlyDictionary<string, string> otherFiles)
    {
        var roots =
            otherFiles.Keys.Where(path => !path.StartsWith("node_modules/", StringComparison.Ordinal)).Append(name);
        var list = string.Join(", ", roots.Select(path => $"\"{path}\""));
        var config = $$"""{ "compilerOptions": {{OptionsWith(compilerOptions).ToJson()}}, "files": [{{list}}] }""";

        lock (Projects)
        {
            var key = config + string.Concat(otherFiles);
            if (Projects.TryGetValue(key, out var folder))
                return folder;
            folder = Projects[key] = Path.Join(Root, $"project{Projects.Count}");
            foreach (var (path, text) in otherFiles.Append(new(name, "")).Append(new("tsconfig.json", config)))
                Host.Add(Path.GetFullPath(path, folder), text);
            return folder;
        }
    }
}
