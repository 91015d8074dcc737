namespace Lint.Scripting;

internal static class TypeScriptFiles
{
    public static bool Includes(string path) => Path.GetExtension(path) is ".ts" or ".mts" or ".cts";
}
