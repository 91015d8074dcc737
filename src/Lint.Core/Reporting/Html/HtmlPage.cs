using System.Net;

namespace Lint.Reporting;

/// <summary>The frame of a report that works offline, as one file.</summary>
internal static class HtmlPage
{
    public static string Encode(string text) => WebUtility.HtmlEncode(text);

    public static void Write(TextWriter output, string title, string script, Action writeBody)
    {
        output.WriteLine($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>
            {Resource("report.css")}</style>
            </head>
            <body>
            <h1>{title}</h1>
            """);
        writeBody();
        output.WriteLine($"<script type=\"module\">\n{Resource(script)}</script>\n</body>\n</html>");
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
