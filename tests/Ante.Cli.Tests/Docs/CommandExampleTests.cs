using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Ante.Scripts.Text;

namespace Ante.Cli.Tests.Docs;

public partial class CommandExampleTests
{
    [Test]
    public void Every_ante_line_parses()
    {
        var examples = (
            from block in Page.BlocksOf("sh", "bash", "powershell", "console", "text")
            from line in block.Lines
            let match = AnteLine().Match(line)
            where match.Success
            select (Line: $"{block.Place}: {line}", Mistake: MistakeIn(match.Groups["arguments"].Value))).ToList();
        Assert.That(examples, Has.Count.GreaterThan(50));
        Assert.That(examples.Where(example => example.Mistake is not null), Is.Empty);
    }

    [Test]
    public void Every_command_and_flag_that_the_prose_gives_exists() => Assert.That(
        from page in Page.All
        from span in page.Spans
        where span.StartsWith("ante ", StringComparison.Ordinal) && !Exists(AnteCommand.Create(), span.Split(' ')[1..])
        select $"{page.Name}: {span}",
        Is.Empty);

    [Test]
    public void Every_flag_is_in_the_manual()
    {
        var manual = string.Join('\n', Page.All.Select(page => File.ReadAllText(page.FullPath)));
        var flags = AnteCommand.Create().Subcommands.SelectMany(Shown).SelectMany(command => command.Options).Where(flag => !flag.Hidden);
        Assert.That(flags.Select(flag => flag.Name).Except(Flag().Matches(manual).Select(match => match.Value)), Is.Empty);
    }

    /// <summary>What only suits bash is marked <c>bash</c>, and comes with a <c>powershell</c> block or says that it needs Linux.</summary>
    [Test]
    public void Every_shell_example_suits_PowerShell() => Assert.Multiple(() =>
    {
        Assert.That(
            from block in Page.BlocksOf("sh", "console")
            from line in block.Lines
            where OnlyForBash().IsMatch(line.Split(" #")[0]) && !line.Contains("Linux")
            select $"{block.Place}: {line}",
            Is.Empty);
        Assert.That(
            from page in Page.All
            let languages = page.Blocks.ConvertAll(block => block.Language)
            where languages.Contains("bash") && !languages.Contains("powershell") && !page.Prose.Any(line => line.Contains("needs Linux"))
            select page.Name,
            Is.Empty);
    });

    private static IEnumerable<Command> Shown(Command command) => command.Hidden ? [] : [command, .. command.Subcommands.SelectMany(Shown)];

    private static string MistakeIn(string arguments)
    {
        try
        {
            AnteCommand.Parse([.. CommandLineParser.SplitCommandLine(arguments)]);
            return null;
        }
        catch (InputException mistake)
        {
            return mistake.Message;
        }
    }

    /// <summary>A synopsis may give several commands, as in <c>add|rotate</c>.</summary>
    private static bool Exists(Command command, string[] words) =>
        command.Subcommands.Count > 0 && words is [[>= 'a' and <= 'z', ..] names, .. var rest]
            ? names.Split('|').All(name => command.Subcommands.Any(each => each.Name == name && Exists(each, rest)))
            : Flag().Matches(string.Join(' ', words)).All(flag => flag.Value == "--help" || command.Options.Any(o => o.Name == flag.Value));

    [GeneratedRegex(@"(^(\$ )?ante|(\||--net) ante|engine/Ante\.Cli -c Release --)(?<arguments>( [^#>|]*)?)($|[#>|])")]
    private static partial Regex AnteLine();

    [GeneratedRegex(@"--[a-z][a-z0-9-]*")]
    private static partial Regex Flag();

    [GeneratedRegex(@"^(\$ )?(\w+=|(export|sudo|source) |(cp|rm|ls|mkdir) -)|&&|\|\||[&\\]\s*$| < |<<|\$\(|\$(?!PWD)\w|/dev/|/tmp/")]
    private static partial Regex OnlyForBash();
}
