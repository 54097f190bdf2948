using Ante.Market.AutoEx;
using static Ante.Scripts.Running.CommandPrinter;

namespace Ante.Scripts.Running;

/// <summary>The part of <see cref="CommandPrinter"/> for the auto-ex and montage models.</summary>
internal sealed class ModelCommandPrinter : MessageHandler
{
    private string? words;

    /// <param name="plain">The line of any other command, or of a marked order or quote without its marks.</param>
    public string? Print(ReadOnlySpan<byte> command, string? plain)
    {
        words = plain;
        Handle(command);
        return words;
    }

    public static string Spell(AutoExTerms terms) =>
        Optional(" auto-match=", terms.AutoMatch)
        + Optional(" improve-ticks=", terms.ImproveTicks)
        + Optional(" away-ticks=", terms.AwayTicks)
        + Optional(" min-spread=", OrOff(terms.MinSpread))
        + Optional(" max-spread=", OrOff(terms.MaxSpread));

    protected override void OnNewMarkedOrder(NewMarkedOrderDecoder message) => words = message.Closing > 1 || message.AutoEx > 1
        ? null
        : words
            + Optional(" ", message.Sale?.Word())
            + (message.Closing == 1 ? " closing" : "")
            + (message.AutoEx == 1 ? " auto-ex" : "")
            + Optional(" preferred=", message.Preferred.IsEmpty ? null : message.Preferred)
            + Optional(" account=", message.Account.IsEmpty ? null : message.Account);

    protected override void OnNewDirectedOrder(NewDirectedOrderDecoder message) =>
        words = $"{words}{Optional(" ", message.Sale?.Word())} directed={message.Maker}";

    protected override void OnClosingQuote(ClosingQuoteDecoder message) => words = message.ClosingSide switch
    {
        null => $"{words} closing",
        Side.Buy => $"{words} closing=bid",
        Side.Sell => $"{words} closing=offer",
        _ => null,
    };

    protected override void OnSignOn(SignOnDecoder message) =>
        words = message.On > 1 ? null : $"sign-{(message.On == 1 ? "on" : "off")} {message.ClassName}";

    protected override void OnSetAutoEx(SetAutoExDecoder message) => words = message.Action switch
    {
        AutoExAction.On or AutoExAction.Off => $"auto-ex {message.ClassName} {message.Action.Word()}",
        AutoExAction.Resize => $"auto-ex {message.ClassName} size={message.Size}",
        AutoExAction.Restore => $"auto-ex {message.ClassName} size=usual",
        _ => null,
    };

    protected override void OnPetition(PetitionDecoder message) =>
        words = Spell(AutoExTerms.Of(message)) is { Length: > 0 } terms ? $"petition {message.ClassName}{terms}" : null;

    protected override void OnDecidePetition(DecidePetitionDecoder message) => words = message.Grants switch
    {
        0 => $"dismiss {message.Petitioner} {message.ClassName}",
        1 => $"grant {message.Petitioner} {message.ClassName}{Spell(AutoExTerms.Of(message))}",
        _ => null,
    };

    protected override void OnExecuteInCrowd(ExecuteInCrowdDecoder message)
    {
        words = $"execute {message.Owner}/{message.OrderId}{(message.All == 0 ? "" : " all")}";
        foreach (var decline in message.Declines)
            words += $" {decline.Member}={decline.Most}";
    }

    protected override void OnDirectToCustomers(DirectToCustomersDecoder message) =>
        words = $"direct {message.ClassName} {message.Percent}";

    protected override void OnAnswerDelivery(AnswerDeliveryDecoder message) => words = message.Size == 0
        ? $"decline {message.Owner}/{message.OrderId}"
        : $"accept {message.Owner}/{message.OrderId}{Optional(" ", message.Size)}";

    protected override void OnSetSeed(SetSeedDecoder message) => words = message.Seed < 0 ? null : $"seed {message.Seed}";
}
