namespace Lint.Scripting;

/// <summary>The processor time that one rule has spent on one file, or one step on loading or parsing.</summary>
/// <param name="setting">The user's limit, which holds for every file.</param>
/// <param name="characters">The length of the file, by which the default limit grows.</param>
internal sealed class TimeAccount(TimeSpan? setting, int characters)
{
    // Prettier's rule can take minutes on a long file, while an endless loop on a short one should end soon.
    private const double BaseSeconds = 30;
    private const double SecondsPerCharacter = 0.005;
    private const double MaxSeconds = 600;

    public TimeSpan Limit { get; } =
        setting ?? TimeSpan.FromSeconds(Math.Min(MaxSeconds, Math.Round(BaseSeconds + characters * SecondsPerCharacter)));

    public TimeSpan Spent { get; set; }
}
