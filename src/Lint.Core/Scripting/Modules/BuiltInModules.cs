using System.Text;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>The modules in Scripting/BuiltIns, which stand in for Node's own and for ESLint's packages.</summary>
internal static class BuiltInModules
{
    private const string Prefix = ScriptValue.BuiltInPrefix;

    public static bool Contains(string module) => module.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>
    /// The module that wins over an installed package, since that would load ESLint or TypeScript itself.
    /// </summary>
    public static string? FindOverride(string specifier) => Contains(specifier) ? specifier : specifier switch
    {
        "eslint" or "eslint/universal" => Prefix + "eslint/index",
        "eslint/config" or "eslint/use-at-your-own-risk" => Prefix + specifier,
        "eslint/package.json" => Prefix + "eslint/package",
        "@eslint/compat" => Prefix + "eslint/compat",
        "@eslint/eslintrc" => Prefix + "eslint/eslintrc",
        "typescript-eslint" => Prefix + "typescript-eslint/index",
        "@typescript-eslint/parser" => ScriptValue.TypeScriptParser.Module,
        "@typescript-eslint/eslint-plugin" => ScriptValue.TypeScriptPlugin.Module,
        "synckit" or "unrs-resolver" or "hermes-parser" or HtmlPlugin.Package => $"{Prefix}packages/{specifier}",
        "@rushstack/eslint-patch/modern-module-resolution" or "@rushstack/eslint-patch/modern-module-resolution.js" =>
            Prefix + "packages/eslint-patch",
        _ => FindNodeModule(specifier),
    };

    /// <summary>The module to use where the package is not installed.</summary>
    public static string? FindFallback(string specifier) => specifier switch
    {
        "@eslint/js" => Prefix + "eslint/js",
        "@eslint/config-helpers" => Prefix + "eslint/config",
        "globals" => Prefix + "eslint/globals",
        "espree" => ScriptValue.Espree.Module,
        _ => null,
    };

    /// <summary>The major versions of a module share one script.</summary>
    public static string Source(string module) =>
        EmbeddedFiles.Read($"Scripting/BuiltIns/{module[Prefix.Length..].Split('@')[0]}.cjs") is { } bytes
        ? Encoding.UTF8.GetString(bytes)
        : "";

    /// <summary>The name that Node knows a module by, or null if it is not one of Node's.</summary>
    public static string? NodeName(string module) =>
        module.StartsWith(Prefix + "node/", StringComparison.Ordinal) ? module[(Prefix + "node/").Length..] : null;

    private static string? FindNodeModule(string specifier)
    {
        var name = specifier.StartsWith("node:", StringComparison.Ordinal) ? specifier["node:".Length..] : specifier;
        var needsPrefix = name != specifier && Presets.HasName("node/modules", specifier);
        return needsPrefix || Presets.HasName("node/modules", name) ? $"{Prefix}node/{name}" : null;
    }
}
