using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Finds the options that make the checker treat a project as the project's own TypeScript does.</summary>
internal sealed class OptionTranslator(Tsconfig project, Version version, ITypeHost host)
{
    private const int MaxClassicFolders = 200;

    private static readonly DataBool On = new(true);
    private static readonly DataBool Off = new(false);
    private static readonly string[] Es5Library = ["es5", "dom", "webworker.importscripts", "scripthost"];
    private static readonly string[] WithoutEquivalent = ["keyofStringsOnly", "noStrictGenericChecks"];
    private static readonly string[] Dropped =
        ["baseUrl", "outFile", "esModuleInterop", "allowSyntheticDefaultImports"];

    private readonly DataObject written = project.Options;

    /// <summary>The options that are on, change types, and mean nothing to the checker.</summary>
    public IEnumerable<string> Untranslatable =>
        version < new Version(5, 5) ? WithoutEquivalent.Where(written.IsTrue) : [];

    /// <summary>Then <c>import * as</c> gives the very function or class that a module exports.</summary>
    public bool LacksInterop => written["esModuleInterop"] is DataBool flag
        ? !flag.Value && version.Major < 7
        : HasOldDefaults && !IsNodeModule && Module != "preserve";

    private bool HasOldDefaults => version.Major < 6;

    private bool IsNodeModule => Choice("module")?.StartsWith("node", StringComparison.Ordinal) == true;

    private string? Target => Choice("target") ?? (version.Major, Choice("module")) switch
    {
        ( > 6, _) => null,
        (6, _) => "es2025",
        (_, "node16" or "node18") => "es2022",
        (_, "node20") => "es2023",
        (_, "nodenext") => "esnext",
        _ => "es5",
    };

    private bool IsEs5 => Target is "es3" or "es5";

    private string? Module => Choice("module") ?? (!HasOldDefaults ? null : IsEs5 ? "commonjs" : "es2015");

    private string? Resolution => Choice("moduleResolution") ?? Module switch
    {
        "amd" or "umd" or "system" or "none" => "classic",
        _ when !HasOldDefaults || IsNodeModule => null,
        "commonjs" => "node10",
        "preserve" => "bundler",
        _ => "classic",
    };

    /// <summary>The options to set on top of those that are written.</summary>
    public DataObject Translate()
    {
        var options = new DataObjectBuilder();
        foreach (var name in Dropped.Where(name => written[name] is not null))
            options[name] = DataNull.Instance;
        if (project.IsJsconfig)
        {
            SetDefault(options, "allowJs", On);
            SetDefault(options, "maxNodeModuleJsDepth", new DataNumber(2));
        }
        if (HasOldDefaults)
            KeepOldDefaults(options);

        options["target"] = Text(IsEs5 ? "es2015" : Target);
        if (IsEs5 && !written.IsTrue("noLib"))
            SetDefault(options, "lib", JsonFiles.ToList(Es5Library));
        TranslateModules(options);
        options["paths"] = TranslatePaths();
        return options.Build();
    }

    private static DataString? Text(string? text) => text is null ? null : new DataString(text);

    private string? Choice(string name) => written.TextOf(name)?.ToLowerInvariant();

    private void SetDefault(DataObjectBuilder options, string name, DataValue value) =>
        options[name] = written[name] ?? value;

    private void KeepOldDefaults(DataObjectBuilder options)
    {
        SetDefault(options, "strict", Off);
        SetDefault(options, "types", JsonFiles.ToList(["*"]));
        if (version < new Version(5, 6))
            SetDefault(options, "strictBuiltinIteratorReturn", Off);
        if (version < new Version(4, 4))
            SetDefault(options, "useUnknownInCatchVariables", Off);

        // Looking for a replacement of each library takes hundreds of questions about files.
        var hasReplacements = Folders.From(project.Folder)
            .Select(folder => Path.Join(folder, "node_modules", "@typescript"))
            .Where(host.DirectoryExists)
            .SelectMany(host.List)
            .Any(name => name.StartsWith("lib-", StringComparison.Ordinal));
        if (hasReplacements)
            SetDefault(options, "libReplacement", On);
    }

    private void TranslateModules(DataObjectBuilder options)
    {
        options["module"] = Text(Module is "amd" or "umd" or "system" or "none" ? "commonjs" : Module);
        if (Resolution is not ("node" or "node10" or "classic"))
            return;
        options["moduleResolution"] = Text("bundler");
        options["resolvePackageJsonExports"] = Off;
        options["resolvePackageJsonImports"] = Off;
        SetDefault(options, "resolveJsonModule", Off);
    }

    private DataObject? TranslatePaths()
    {
        var baseUrl = written.TextOf("baseUrl");
        var paths = new DataObjectBuilder();
        var mappings = written.Section("paths");
        foreach (var (pattern, _) in mappings.Properties)
        {
            var targets = mappings.TextsOf(pattern)!
                .Select(target => TsconfigReader.Resolve(target, baseUrl ?? project.PathsFolder!, project));
            paths[pattern] = JsonFiles.ToList(targets.Select(CheckerPaths.ToChecker));
        }

        // A name that matches a pattern is not looked for under baseUrl.
        List<string> roots = baseUrl is null || mappings["*"] is not null ? [] : [baseUrl];
        if (Resolution == "classic")
            roots.AddRange(ClassicFolders());
        if (roots.Count > 0)
        {
            var anywhere = JsonFiles.ToList(roots.Select(root => CheckerPaths.ToChecker(Path.Join(root, "*"))));
            paths["*"] = new DataArray([.. (paths["*"] as DataArray)?.Items ?? [], .. anywhere.Items]);
        }
        return paths.Build() is { Properties.Count: > 0 } result ? result : null;
    }

    /// <summary>
    /// Classic resolution looks for a bare name in the importer's folder and those above it. <c>paths</c> cannot depend
    /// on the importer, so each folder with sources is tried. Only AMD and the like load such names at run time.
    /// </summary>
    private IEnumerable<string> ClassicFolders()
    {
        if (Module is not ("amd" or "umd" or "system") && Choice("moduleResolution") is null)
            return [];
        List<string> folders = [project.Folder];
        for (var i = 0; i < folders.Count && folders.Count < MaxClassicFolders; i++)
        {
            var parent = folders[i];
            folders.AddRange(host.List(parent)
                .Where(name => !name.Contains('.') && name is not ("node_modules" or "bin" or "obj"))
                .Select(name => Path.Join(parent, name))
                .Where(host.DirectoryExists));
        }
        return folders;
    }
}
