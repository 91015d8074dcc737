namespace Lint.Text;

internal static class FileErrors
{
    /// <summary>Whether the file system refused something, as opposed to a fault of ours.</summary>
    public static bool IsFileError(this Exception exception) => exception is IOException or UnauthorizedAccessException;
}
