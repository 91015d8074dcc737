namespace Lint.Rules.TypeScript;

/// <summary>An item of an option that names types or values, and may say where they must be declared.</summary>
/// <param name="Source">"file", "lib" or "package"; null for anywhere.</param>
/// <param name="Place">The file's path, or the package's name.</param>
internal sealed record Specifier(IReadOnlyCollection<string> Names, string? Source = null, string? Place = null)
{
    public static Specifier Read(Option option)
    {
        if (!option.IsObject)
            return new([option.RequiredString()]);
        var source = option["from"].Required().OneOf("file", "lib", "package");
        var name = option["name"].Required();
        IReadOnlyCollection<string> names = name.IsArray ? name.NotEmpty().Set() : [name.RequiredString()];
        return new(names, source, source switch
        {
            "file" => option["path"].StringOrNull(),
            "package" => option["package"].RequiredString(),
            _ => null,
        });
    }

    /// <param name="projectFolder">Where the path of a file starts.</param>
    public bool Covers(IReadOnlyList<TsNode> declarations, string projectFolder) => Source switch
    {
        "file" => declarations.Any(declaration => IsOwnFile(declaration.File, projectFolder)),

        // A type such as string has no declaration.
        "lib" => declarations.Count == 0 || declarations.Any(declaration => declaration.File.IsDefaultLibrary),
        "package" => declarations.Any(declaration => IsInPackage(declaration.File) || IsInAmbientModule(declaration)),
        _ => true,
    };

    private bool IsOwnFile(TsFile file, string projectFolder) => Place is null
        ? file.IsBelow(projectFolder) && !file.IsDefaultLibrary && !file.IsExternalLibrary
        : file.IsAt(Path.GetFullPath("./" + Place, projectFolder));

    private bool IsInPackage(TsFile file)
    {
        var typesPackage = "@types/" + Place!.TrimStart('@').Replace("/", "__", StringComparison.Ordinal);
        return file is { IsExternalLibrary: true, PathInPackages: not null } && (IsIn(Place) || IsIn(typesPackage));

        bool IsIn(string package) => file.PathInPackages!.StartsWith(package + "/", StringComparison.Ordinal);
    }

    private bool IsInAmbientModule(TsNode declaration) => declaration.Ancestors.Prepend(declaration)
        .Any(node => node is { Kind: TsKind.ModuleDeclaration, Name: { Kind: TsKind.StringLiteral } name }
            && name.Value == Place);
}
