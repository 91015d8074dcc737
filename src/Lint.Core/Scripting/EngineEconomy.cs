namespace Lint.Scripting;

/// <summary>
/// Tells whether another engine would pay. It has to load the config and its plugins again, which in a small project
/// takes longer than waiting for a busy one.
/// </summary>
internal sealed class EngineEconomy
{
    // A new engine is also slow on its first files, and takes the core that was compiling the interpreter.
    private const double Margin = 2;

    private static readonly TimeSpan LeastCost = TimeSpan.FromMilliseconds(20);

    private TimeSpan lastWork;
    private TimeSpan workBefore;

    /// <summary>Notes how long one file held an engine, apart from loading.</summary>
    public void NoteWork(TimeSpan time) => (workBefore, lastWork) = (lastWork, time);

    /// <param name="loadTime">What loading has taken on the first engine.</param>
    /// <param name="filesEach">The files that are left, for each engine that there is.</param>
    /// <param name="waited">How long the thread has waited, which bounds the harm of a long or a stuck file.</param>
    public bool PaysForAnother(TimeSpan loadTime, double filesEach, TimeSpan waited)
    {
        var cost = (loadTime + LeastCost) * Margin;

        // Files come largest first, and the first ones also warm the engine up.
        var workEach = lastWork < workBefore ? lastWork : workBefore;
        return workEach * filesEach > cost || waited > cost;
    }
}
