using static Ante.Scripts.Running.CommandPrinter;

namespace Ante.Scripts.Running;

/// <summary>The part of <see cref="CommandPrinter"/> for a class's move between partitions.</summary>
internal sealed class MoveCommandPrinter : MessageHandler
{
    private string? words;

    /// <summary>Null for any other command.</summary>
    public string? Print(ReadOnlySpan<byte> command)
    {
        words = null;
        Handle(command);
        return words;
    }

    protected override void OnMoveClass(MoveClassDecoder message) => words = $"move {message.ClassName} {message.Step.Word()}"
        + Optional(" ", message.Step == MoveStep.Receive ? Date(message.ClosedThrough) : null);

    protected override void OnRestoreSeat(RestoreSeatDecoder message) => words = $"restore-seat {message.Member} {message.ClassName}"
        + If(message.Suspended, " suspended")
        + If(message.Away, " away")
        + If(message.OnWheel, " wheel")
        + If(message.AtRiskLimit, " risk")
        + Optional(" direct=", message.DirectsPercent == 0 ? null : message.DirectsPercent);

    protected override void OnRestoreOrder(RestoreOrderDecoder message) => words =
        $"restore-order {message.Owner}/{message.OrderId} {message.ClassName} {message.Symbol} {message.Side.Word()} "
        + Transcriber.Terms(message.Size, message.Price)
        + Optional(" ", message.Origin?.Word())
        + Optional(" stop=", message.StopPrice)
        + Optional(" ", message.Sale?.Word())
        + If(message.Closing, " closing")
        + If(message.Held, " held")
        + Optional(" entered=", Date(message.EnteredOn))
        + Optional(" account=", message.Account == 0 ? null : $"{message.Account:x}");

    protected override void OnViewRoster(ViewRosterDecoder message) => words = "roster";

    private static string If(byte isOn, string word) => isOn == 0 ? "" : word;
}
