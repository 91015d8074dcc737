namespace Lint.Reporting;

internal static class WebLinks
{
    /// <summary>A plugin chooses its help link, so only a well-formed web address is passed on.</summary>
    public static string? OrNull(string? url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri.AbsoluteUri : null;
}
