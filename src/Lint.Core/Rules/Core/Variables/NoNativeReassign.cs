namespace Lint.Rules.Core;

[Rule("no-native-reassign", RuleType.Suggestion, "Reports assignments to read-only globals.")]
[Deprecated("no-global-assign")]
[Example("Object = null;", "const empty = null;")]
internal sealed class NoNativeReassign(RuleOptions options) : NoGlobalAssign(options, "nativeReassign");
