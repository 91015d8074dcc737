using Lint.Rules;

namespace Lint.Analysis;

/// <summary>
/// The parts of linting that a config hands to JavaScript. Thread-safe; a failure is a
/// <see cref="FileFailedException"/>.
/// </summary>
internal interface IPluginHost
{
    /// <summary>
    /// Keeps one engine for the calling thread, as a parsed file and a processor need for as long as they are used.
    /// </summary>
    IDisposable Hold();

    /// <summary>Runs those of a pass's rules that are written in JavaScript.</summary>
    void RunRules(LintTarget target, SourceFile file, RulePass pass);

    /// <summary>Parses a file whose config has a custom parser or another language.</summary>
    ParsedFile Parse(LintTarget target);

    /// <summary>The config's processor, for one pass over one file on the calling thread.</summary>
    IProcessor ProcessorFor(LintTarget target);
}

/// <summary>Takes blocks of code out of a file, and maps their findings back.</summary>
internal interface IProcessor
{
    bool SupportsAutofix { get; }

    IReadOnlyList<CodeBlock> Preprocess();

    /// <summary>
    /// Takes each block's messages. The suppressed ones are among them, and must keep their suppressions.
    /// </summary>
    List<LintMessage> Postprocess(IReadOnlyList<List<LintMessage>> messages);
}

/// <summary>A block without a file name is linted as the file itself.</summary>
internal sealed record CodeBlock(string Text, string? FileName);
