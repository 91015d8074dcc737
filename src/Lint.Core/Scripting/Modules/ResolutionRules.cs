namespace Lint.Scripting;

/// <summary>The choices in which resolvers that follow Node's algorithm differ.</summary>
/// <param name="Extensions">Added in turn to a path that names no file.</param>
/// <param name="ExtensionAliases">The extensions to try in place of one that is written.</param>
/// <param name="MainFields">The keys of a package.json that may name its main file.</param>
/// <param name="Conditions">Those that hold in <c>exports</c> and <c>imports</c>, beside <c>default</c>.</param>
internal sealed record ResolutionRules(
    string[] Extensions, IReadOnlyDictionary<string, string[]> ExtensionAliases, string[] MainFields, string[] Conditions)
{
    /// <summary>Imports may leave out extensions too, and a JavaScript name may mean a TypeScript file.</summary>
    public static ResolutionRules OfNode(string condition) => new(
        [".js", ".json", ".node", ".ts", ".mts", ".cts", ".mjs", ".cjs"],
        new Dictionary<string, string[]> { [".js"] = [".js", ".ts"], [".mjs"] = [".mjs", ".mts"], [".cjs"] = [".cjs", ".cts"] },
        ["main"],
        ["node", "module-sync", condition]);
}
