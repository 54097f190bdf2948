using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Ante.Cli;

/// <summary>
/// Names the word that the user must mend. One wrong word makes errors of those after it, and the parser would take a flag for a file's
/// name or for another flag's value.
/// </summary>
internal static class Mistakes
{
    /// <returns>Null if there is none.</returns>
    public static string? FirstIn(ParseResult parsed, string[] words)
    {
        if (Array.IndexOf(words, "") is > 0 and var empty)
            return $"the argument after {words[empty - 1]} is empty";
        if (UnknownCommand(parsed.RootCommandResult.Command, words) is { } unknown)
            return unknown;
        if (parsed.Action is not ParseErrorAction && parsed.Action != parsed.CommandResult.Command.Action)
            return null;

        // After "--" a word is what it says, however it starts.
        var flags = words.TakeWhile(word => word != "--").Where(word => word is ['-', _, ..]).ToList();
        var mistake = MissingValue(parsed, flags) ?? UnknownFlag(parsed, flags) ?? MissingCommand(parsed) ?? Other(parsed);
        return mistake is null ? null : $"{mistake} Try --help.";
    }

    private static string? UnknownCommand(Command command, string[] words)
    {
        if (command.Subcommands.Count == 0 || words is not [var word, .. var rest] || word is ['-' or '/', ..])
            return null;

        return command.Subcommands.FirstOrDefault(each => each.Name == word) is { } named
            ? UnknownCommand(named, rest)
            : $"{command.Name} has no command \"{word}\". Its commands are {NamesIn(command)}.";
    }

    private static string? MissingValue(ParseResult parsed, List<string> flags) =>
        parsed.CommandResult.Children.OfType<OptionResult>()
            .SelectMany(option => option.Tokens.Where(token => token.Value is ['-', '-', ..] && flags.Contains(token.Value))
                .Select(token => $"{option.Option.Name} needs a value before {token.Value}."))
            .FirstOrDefault();

    private static string? UnknownFlag(ParseResult parsed, List<string> flags)
    {
        var takenForFiles = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens).Select(token => token.Value).Where(word => !Path.Exists(word));
        return flags.Intersect(takenForFiles.Concat(parsed.UnmatchedTokens)).FirstOrDefault() is { } flag
            ? $"There is no option {flag}."
            : null;
    }

    private static string? MissingCommand(ParseResult parsed) =>
        parsed.CommandResult.Command is { Action: null } group ? $"{group.Name} needs one of {NamesIn(group)}." : null;

    private static string? Other(ParseResult parsed) =>
        parsed.UnmatchedTokens is [var extra, ..] ? $"{parsed.CommandResult.Command.Name} has no use for \"{extra}\"."
        : parsed.Errors is [.., var last] ? last.Message
        : null;

    private static string NamesIn(Command group) =>
        string.Join(", ", group.Subcommands.Where(each => !each.Hidden).Select(each => each.Name));
}
