namespace Lint.Rules;

/// <summary>A rule with its options parsed. One instance serves many threads, so a file's state lives in <see cref="Register"/>.</summary>
internal abstract class Rule;
