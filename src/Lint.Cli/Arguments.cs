using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace Lint.Cli;

/// <summary>A command line that cannot be followed.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>A parsed command line.</summary>
internal sealed class Arguments
{
    // A path may begin with "@", so there are no response files.
    private readonly ParserConfiguration syntax =
        new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
    private readonly Dictionary<string, SwitchSpelling> spellings = [];
    private readonly Dictionary<string, List<string>> given = [];
    private readonly Dictionary<string, bool> switches = [];
    private readonly ParseResult result;

    /// <exception cref="UsageException">A flag is unknown, or lacks its value.</exception>
    public Arguments(string[] args)
    {
        result = BuildCommand().Parse(args, syntax);
        if (result.Errors.Count > 0)
            throw new UsageException(result.Errors[0].Message);
        foreach (var child in result.CommandResult.Children)
        {
            var values = child.Tokens.Select(token => token.Value).ToList();
            if (child is ArgumentResult)
                Paths = values;
            else if (child is OptionResult { Implicit: false, Option.Name: var name } && !spellings.ContainsKey(name))
                given[name] = values;
        }

        // The last use of a switch wins.
        foreach (var token in result.Tokens)
        {
            if (token.Type == TokenType.Option && spellings.TryGetValue(token.Value, out var spelling))
                switches[spelling.Name] = spelling.IsOn;
        }
        RefuseMisreadings([.. args.TakeWhile(arg => arg != "--")]);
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
    public IReadOnlyList<string>? List(string flag)
    {
        var items = Values(flag)?.SelectMany(ItemsOf).ToList();
        return items?.Contains("") == true ? throw new UsageException($"{flag} has an empty value.") : items;
    }

    public void WriteHelp(TextWriter output) =>
        result.Invoke(new InvocationConfiguration { Output = output, ProcessTerminationTimeout = null });

    private static string[] ItemsOf(string list) =>
        (list is ['[', .. var items, ']'] ? items : list).Split(',', StringSplitOptions.TrimEntries);

    private Command BuildCommand()
    {
        const string PathsHelp = "Files, folders and glob patterns; by default the working directory";
        var command = new Command("dotnet-lint", "Lints JavaScript and TypeScript as ESLint does, without Node.js.")
        {
            new Argument<string[]>("paths") { Description = PathsHelp },
        };
        var listed = new HashSet<string?>();
        foreach (var flag in Flags.All)
        {
            command.Options.Add(ToOption(flag));
            listed.UnionWith([flag.Name, flag.Alias]);
            foreach (var spelling in flag.Value is null ? Switches.SpellingsOf(flag) : [])
                spellings[spelling.Text] = spelling;
        }
        command.Options.Add(Switches.Unlisted(spellings.Keys.Where(text => !listed.Contains(text))));
        command.Options.Add(new HelpOption("--help", "-h"));
        return command;
    }

    /// <summary>ESLint refuses these, and the parser would take them for paths or values.</summary>
    private void RefuseMisreadings(string[] flags)
    {
        var withValue = flags.Where(arg => !spellings.ContainsKey(arg)).Select(arg => arg.Split('=')[0]);
        if (withValue.FirstOrDefault(spellings.ContainsKey) is { } name)
            throw new UsageException($"{name} takes no value but true or false.");
        if (Paths.Find(path => path is ['-', _, ..] && flags.Contains(path)) is { } unknown)
            throw new UsageException($"'{unknown}' is not an option. See --help.");
        if (Value("--max-warnings") is ['-', ..] count && flags.Contains(count))
        {
            var advice = $"Write --max-warnings={count}, or leave the flag out for no limit.";
            throw new UsageException($"'{count}' is not an option. {advice}");
        }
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
