namespace Lint.Types;

internal static class Folders
{
    /// <summary>A folder, its parent, and so on to the root.</summary>
    public static IEnumerable<string> From(string? folder)
    {
        for (; !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
            yield return folder;
    }
}
