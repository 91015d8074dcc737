namespace Lint.Workspace;

/// <summary>Lets one thread at a time hold the tree of a large file, so that peak memory follows the largest file and not the number of threads.</summary>
internal static class LargeFiles
{
    private const int Threshold = 2 << 20;

    private static readonly object Gate = new();

    public static T InTurn<T>(string text, Func<T> work)
    {
        if (text.Length < Threshold)
            return work();
        lock (Gate)
            return work();
    }
}
