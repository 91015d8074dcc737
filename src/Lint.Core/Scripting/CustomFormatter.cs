using Jint;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>A report format from a file or a package.</summary>
internal static class CustomFormatter
{
    /// <summary>The formatter's module, or null if there is no such file or package.</summary>
    /// <param name="host">Runs the formatter.</param>
    /// <param name="name">
    /// A path, which has a slash, or a package's name with or without <c>eslint-formatter-</c>.
    /// </param>
    public static string? Find(ScriptHost host, string name)
    {
        var isPath = !name.StartsWith('@') && name.AsSpan().ContainsAny('/', '\\');
        string[] specifiers = isPath
            ? [Path.GetFullPath(name, host.WorkingDirectory)]
            : [PackageNames.Expand(name, "eslint-formatter"), name];
        var importer = Path.Combine(host.WorkingDirectory, "_");
        return specifiers.Select(specifier => host.ResolveModule(specifier, importer)).FirstOrDefault(Path.IsPathRooted);
    }

    /// <exception cref="ConfigException">The formatter failed.</exception>
    public static string Format(ScriptHost host, string module, DataValue results, DataValue context) => host.Engines.Configure(module, engine =>
    {
        var exported = engine.Values.Get(module, []);
        var format = exported.IsCallable() ? exported : exported.At("default");
        if (!format.IsCallable())
            throw new ConfigException("A formatter must export a function.", module, 1, 1);
        var text = engine.Await(format.Invoke(engine.Values.ToJs(results), engine.Values.ToJs(context)));
        return text.IsNullish() ? "" : text.ToString();
    });
}
