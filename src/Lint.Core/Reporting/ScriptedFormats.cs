using Lint.Configuration;
using Lint.Scripting;

namespace Lint.Reporting;

/// <summary>Report formats written in JavaScript, as for ESLint.</summary>
internal static class ScriptedFormats
{
    /// <summary>Null if the name is neither a file nor an installed package.</summary>
    public static Formatter? Find(string name, LintOptions options, Caller caller)
    {
        var module = Use(host => CustomFormatter.Find(host, name));
        return module is null ? null : new Formatter(Write, NeedsSource: true);

        void Write(Report report, TextWriter output)
        {
            var context = ((DataObject)JsonFormatter.Metadata(report)).With("color", new DataBool(report.Color));
            if (Use(host => CustomFormatter.Format(host, module, JsonFormatter.Results(report), context)) is { Length: > 0 } text)
                output.WriteLine(text);
        }

        string? Use(Func<ScriptHost, string?> work)
        {
            using var host =
                new ScriptHost(options.WorkingDirectory!, new TrackedHost(caller)) { Timeout = options.PluginTimeout };
            try
            {
                return work(host);
            }
            catch (ConfigException e)
            {
                throw new LintException(e);
            }
        }
    }
}
