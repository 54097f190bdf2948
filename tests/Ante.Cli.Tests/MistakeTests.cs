using System.CommandLine;
using System.CommandLine.Help;
using Ante.Scripts.Text;

namespace Ante.Cli.Tests;

public class MistakeTests
{
    [TestCase("sevre --data d", "ante has no command \"sevre\". Its commands are demo, run, ")]
    [TestCase("sevre --help", "ante has no command \"sevre\".")]
    [TestCase("key ad F1 --data d", "key has no command \"ad\". Its commands are add, rotate, revoke.")]
    [TestCase("fix ad F1 --data d", "fix has no command \"ad\".")]
    [TestCase("venue", "venue needs one of init, status, sync, move. Try --help.")]
    [TestCase("serve --data --web", "--data needs a value before --web. Try --help.")]
    [TestCase("serve --data --port 0", "--data needs a value before --port. Try --help.")]
    [TestCase("serve d", "serve has no use for \"d\". Try --help.")]
    [TestCase("latency --sync os disk none", "latency has no use for \"disk\". Try --help.")]
    [TestCase("key add --dta d", "There is no option --dta. Try --help.")]
    [TestCase("run -c a.ante", "There is no option -c. Try --help.")]
    [TestCase("serve", "Option '--data' is required. Try --help.")]
    public void The_word_to_mend_is_named(string arguments, string words) =>
        Assert.That(() => AnteCommand.Parse(arguments.Split(' ')), Throws.TypeOf<InputException>().With.Message.StartsWith(words));

    [TestCase("run -", "run")]
    [TestCase("run -- --odd.ante", "run")]
    [TestCase("serve --data=--odd", "serve")]
    [TestCase("serve --web --data d", "serve")]
    [TestCase("auto-quote --skew -1.5", "auto-quote")]
    [TestCase("fix --data d", "fix")]
    public void What_only_looks_like_a_flag_passes(string arguments, string command) =>
        Assert.That(AnteCommand.Parse(arguments.Split(' ')).CommandResult.Command.Name, Is.EqualTo(command));

    [Test]
    public void Every_command_has_help_for_all_that_it_takes_and_refuses_a_flag_that_it_lacks()
    {
        foreach (var (words, command) in Paths(AnteCommand.Create(), []))
        {
            Symbol[] shown = [command, .. command.Arguments, .. command.Options.Where(flag => !flag.Hidden)];
            Assert.That(shown.Select(each => each.Description), Has.None.Null.And.None.Empty, command.Name);
            Assert.That(AnteCommand.Parse(["help", .. words]).Action, Is.InstanceOf<HelpAction>());
            Assert.That(() => AnteCommand.Parse([.. words, "--odd"]), Throws.Exception.Message.StartsWith("There is no option --odd."));
        }
    }

    [Test]
    public void Help_gives_a_numbers_limits()
    {
        var help = new StringWriter();
        AnteCommand.Parse(["demo", "--help"]).Invoke(new InvocationConfiguration { Output = help });
        Assert.That(help.ToString(), Does.Match(@"From\s+0\.1\s+to\s+21600\."));
    }

    private static IEnumerable<(string[] Words, Command Command)> Paths(Command command, string[] words) =>
        [(words, command), .. command.Subcommands.Where(each => !each.Hidden).SelectMany(each => Paths(each, [.. words, each.Name]))];
}
