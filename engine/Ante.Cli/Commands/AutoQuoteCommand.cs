using System.CommandLine;
using Ante.AutoQuote;
using Ante.AutoQuote.Inputs;
using Ante.Client;
using Ante.Scripts.Chains;
using Ante.Scripts.Parsing;

namespace Ante.Cli.Commands;

internal sealed class AutoQuoteCommand : Command
{
    private readonly ServerFlags server = new("Quote as this key's member.");
    private readonly Option<string> member =
        Flags.Text("--member", "NAME", $"With --data, the participant to quote as ({ChainScript.Specialist} unless set).");

    private readonly Option<string> className =
        Flags.Text("--class", "NAME", "The class to quote. Without it: the chain's classes, or the server's only one.");

    private readonly Option<string> chain = Flags.Text("--chain", "FILE", "Take the underlying's price and volatilities from this chain.");
    private readonly Option<string[]> dividends =
        new("--dividend") { Description = "A declared dividend, as 2029-02-09:0.50. Give one for each.", HelpName = "DATE:AMOUNT" };

    private readonly Option<string>[] settings =
    [
        Flags.Text("--vol", "N", "The volatility at the money, from 0.01 to 5. It overrules the chain's."),
        Flags.Text("--skew", "N", "What volatility gains for each unit of ln(strike / underlying), from -10 to 10 (0 unless set)."),
        Flags.Text("--rate", "N", "The interest rate, from -0.1 to 0.25 (0 unless set)."),
        Flags.Text("--yield", "N", "A continuous dividend yield, from 0 to 0.25 (0 unless set)."),
        Flags.Text("--expected", "DATE:AMOUNT[/MONTHS]", "A dividend that is expected then, and every 3 months, or so many, after."),
        Flags.Text("--exercise", "american|european", "European for an index unless set, and else American."),
        Flags.Text("--width", "N", "The least width of a quote, in dollars (0.10 unless set)."),
        Flags.Text("--size", "N", "The size of each side (20 unless set)."),
        Flags.Text("--underlying", "PRICE", "The underlying's price until the feed gives one. It overrules the chain's."),
    ];

    private readonly Option<double?> seconds = Flags.Number("--seconds", "Stop after this long, instead of at Ctrl-C.", 0.1, 86_400);
    private readonly Option<bool> prompt =
        Flags.Switch("--prompt", "Also take the member's script lines from standard input, print its events, and stop at the end.");

    public AutoQuoteCommand()
        : base("auto-quote", "Quote a class on a live server, and requote it at each move of the underlying.")
    {
        Array.ForEach([.. server.All, member, className, chain, .. settings, dividends, seconds, prompt], Add);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        var (options, inputs, named) = (ReadOptions(given), ReadInputs(given), given.GetValue(className)?.ToUpperInvariant());
        if (given.GetValue(chain) is null && inputs.Vol is null)
            throw new InputException("auto-quote needs --vol or --chain");
        if (given.GetValue(chain) == "-" && given.GetValue(prompt))
            throw new InputException("--prompt reads standard input, so the chain cannot come from there");

        // Implying a chain's volatilities may take longer than a session may go unpolled, so it comes first.
        var classes = given.GetValue(chain) is { } path ? FromChain(path, named, inputs) : null;
        using var interruption = new Interruption();
        using var post = new AutoQuotePost(options, given.GetValue(prompt));
        foreach (var (name, each) in classes ?? [(named ?? OnlyClass(post.Session), inputs)])
            post.Start(name, each);
        return post.Run(given.GetValue(seconds) is { } limit ? TimeSpan.FromSeconds(limit) : TimeSpan.MaxValue, interruption.Token);
    }

    private static string OnlyClass(AutoQuoteSession session) => session.Feed.Names.ToList() switch
    {
        [var only] => only,
        var all => throw new InputException($"the server lists {all.Count:N0} classes, so auto-quote needs --class"),
    };

    private static List<(string Name, QuoteInputs Inputs)> FromChain(string path, string? named, QuoteInputs given)
    {
        var read = ChainReader.Read(TextSource.FromPath(path));
        var classes = read.Classes.Where(listed => named is null || listed.Name == named).ToList();
        if (classes.Count == 0)
            throw new InputException($"{path}: the chain has no class {named}");
        if (classes.Count > 1 && given.Underlying is not null)
            throw new InputException($"{path}: the chain has several classes, so --underlying needs --class");

        return classes.ConvertAll(listed => (listed.Name, FromClass(path, listed, read.TradingDay, given)));
    }

    private static QuoteInputs FromClass(string path, ChainClass listed, DateOnly day, QuoteInputs given)
    {
        var inputs = ChainInputs.Complete(given, listed, day);
        if (inputs.Vol is null)
        {
            throw new InputException(inputs.Underlying is null
                ? $"{path} tells no price for {listed.Name}: give --underlying"
                : $"{path} tells no volatility for {listed.Name}: give --vol");
        }

        if (ChainInputs.CountMisfits(inputs, listed, day) is > 0 and var misfits)
            Exit.Warn($"{path}: no volatility fits the prices of {misfits:N0} series of {listed.Name} with this rate and these dividends");
        return inputs;
    }

    private ClientOptions ReadOptions(ParseResult given)
    {
        var (options, name) = (server.Read(given), given.GetValue(member));
        if (server.AllKeys(given) is not { } keys)
            return name is null ? options : throw new InputException("--member goes with --data, since a --key names its own member");

        name ??= ChainScript.Specialist;
        var key = name.Length <= MemberName.MaxLength && System.Text.Ascii.IsValid(name) ? keys.Find(new MemberName(name)) : null;
        return options with { Key = key ?? throw new InputException($"there is no key for {name} here: name a participant by --member") };
    }

    private QuoteInputs ReadInputs(ParseResult given)
    {
        var words = settings.Where(flag => given.GetValue(flag) is not null)
            .Select(flag => (flag.Name.TrimStart('-'), given.GetRequiredValue(flag)))
            .Concat((given.GetValue(dividends) ?? []).Select(word => ("dividend", word)));
        try
        {
            var inputs = AutoQuoteLine.Settings(words)(new QuoteInputs());
            return inputs.Problem is { } problem ? throw new InputException(problem) : inputs;
        }
        catch (FormatException problem)
        {
            throw new InputException(problem.Message);
        }
    }
}
