using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace Lint.Cli;

/// <summary>A command line that cannot be followed.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>A parsed command line.</summary>
internal sealed class Arguments
{
    private readonly Dictionary<string, List<string>> given = [];
    private readonly Dictionary<string, bool> switches = [];
    private readonly ParseResult result;

    /// <exception cref="UsageException">A flag is unknown, or lacks its value.</exception>
    public Arguments(string[] args)
    {
        var paths = new Argument<string[]>("paths") { Description = "Files, folders and glob patterns; by default the working directory" };
        var command = new Command("dotnet-lint", "Lints JavaScript and TypeScript as ESLint does, without Node.js.") { paths };
        foreach (var flag in Flags.All)
            command.Options.Add(ToOption(flag));
        command.Options.Add(new HelpOption("--help", "-h"));

        // A path may begin with "@", so there are no response files.
        result = command.Parse(WithoutSwitches(args), new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (result.Errors.Count > 0)
            throw new UsageException(result.Errors[0].Message);
        foreach (var child in result.CommandResult.Children)
        {
            var values = child.Tokens.Select(token => token.Value).ToList();
            if (child is OptionResult { Implicit: false } option)
                given[option.Option.Name] = values;
            else if (child is ArgumentResult)
                Paths = values;
        }
        if (Paths.Find(path => path is ['-', _, ..] && args.TakeWhile(arg => arg != "--").Contains(path)) is { } unknown)
            throw new UsageException($"'{unknown}' is not an option. See --help.");

        // ESLint reads a negative number that stands alone as a flag.
        if (Value("--max-warnings") is ['-', ..] count && args.Contains(count))
            throw new UsageException($"'{count}' is not an option. Write --max-warnings={count}, or leave the flag out for no limit.");
    }

    public List<string> Paths { get; } = [];

    /// <summary>The flags that were given, each without its <c>--no-</c>.</summary>
    public IEnumerable<string> Names => given.Keys.Concat(switches.Keys);

    public bool Has(string flag) => given.ContainsKey(flag) || switches.GetValueOrDefault(flag);

    /// <summary>True for the flag, false for its <c>--no-</c> form, and null for neither.</summary>
    public bool? Switch(string flag) => switches.TryGetValue(flag, out var isOn) ? isOn : null;

    public string? Value(string flag) => given.GetValueOrDefault(flag)?[^1];

    public IReadOnlyList<string>? Values(string flag) => given.GetValueOrDefault(flag);

    /// <summary>The values of a flag that takes lists with commas, in brackets or not, and may be repeated.</summary>
    public IReadOnlyList<string>? List(string flag) => Values(flag)?.SelectMany(value => (value is ['[', .. var items, ']'] ? items : value).Split(',', StringSplitOptions.TrimEntries))
        .Select(item => item.Length > 0 ? item : throw new UsageException($"{flag} has an empty value.")).ToList();

    public void WriteHelp(TextWriter output) => result.Invoke(new InvocationConfiguration { Output = output, ProcessTerminationTimeout = null });

    private static string Positive(string flag) => flag.StartsWith("--no-", StringComparison.Ordinal) ? "--" + flag["--no-".Length..] : flag;

    /// <summary>As in ESLint, each switch has a <c>--no-</c> form and takes <c>=true</c> or <c>=false</c>, and its last use wins.</summary>
    private List<string> WithoutSwitches(string[] args)
    {
        var known = Flags.All.Where(flag => flag.Value is null).Select(flag => Positive(flag.Name)).ToHashSet();
        var rest = new List<string>();
        foreach (var arg in args)
        {
            var parts = arg.Split('=', 2);
            if (!known.Contains(Positive(parts[0])) || rest.Contains("--"))
                rest.Add(arg);
            else if (parts is [_] or [_, "true" or "false"])
                switches[Positive(parts[0])] = Positive(parts[0]) == parts[0] != (parts is [_, "false"]);
            else
                throw new UsageException($"{parts[0]} takes no value but true or false.");
        }
        return rest;
    }

    private static Option ToOption(Flag flag)
    {
        string[] aliases = flag.Alias is null ? [] : [flag.Alias];
        Option option = flag.Value is null
            ? new Option<bool>(flag.Name, aliases) { Arity = ArgumentArity.Zero }
            : new Option<string[]>(flag.Name, aliases) { Arity = ArgumentArity.OneOrMore, HelpName = flag.Value };
        option.Description = flag.Description;
        option.Hidden = flag.Description is null;
        return option;
    }
}
