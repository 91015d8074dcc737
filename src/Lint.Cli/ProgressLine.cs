using System.Diagnostics;

namespace Lint.Cli;

/// <summary>Counts files on one line of the terminal, once a run has gone on for a while.</summary>
internal sealed class ProgressLine(TextWriter screen) : IDisposable
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long nextUpdate = 1000;
    private int width;

    public void Show(int done, int total)
    {
        // The report comes next.
        if (done == total)
        {
            Dispose();
            return;
        }
        if (clock.ElapsedMilliseconds < nextUpdate)
            return;
        nextUpdate = clock.ElapsedMilliseconds + 100;
        var text = $"Linting: {done} of {total} files";
        width = text.Length;
        screen.Write($"\r{text}");
    }

    public void Dispose()
    {
        if (width > 0)
            screen.Write($"\r{new string(' ', width)}\r");
        width = 0;
    }
}
