namespace Lint.Workspace;

/// <summary>
/// Lets one thread at a time hold the tree of a large file, so that peak memory does not grow with the number of
/// threads.
/// </summary>
internal sealed class LargeFiles
{
    private const int Threshold = 2 << 20;

    private readonly object gate = new();

    public static bool Includes(string text) => text.Length >= Threshold;

    public T InTurn<T>(string text, Func<T> work)
    {
        if (!Includes(text))
            return work();
        lock (gate)
            return work();
    }
}
